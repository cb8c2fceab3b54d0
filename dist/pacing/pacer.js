export const BUTTONS = { next: "Next", recap: "Recap", characters: "Who's who" };

import { characters } from "./characters.ts";
import { correct } from "./correct.ts";

export const castOperations = [characters, correct] as const;

const LENGTHS = [1, 2, 3, 5, 8, 12, 20];

/** Queries of 1 to 20 words from evenly spaced places in a text. Every other one skips words, so is no exact phrase. */
export function queriesFrom(text: string, amount: number): string[] {
  return Array.from({ length: amount }, (_, index) => {
    const start = Math.floor(((index + 0.5) * text.length) / amount);
    const words = text
      .slice(start, start + 400)
      .split(/\s+/)
      .slice(1);
    const kept = index % 2 ? words.filter((_word, place) => place % 2) : words;
    return kept.slice(0, LENGTHS[index % LENGTHS.length]).join(" ");
  });
}

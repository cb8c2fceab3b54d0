import { characters } from "./characters.js";
import { correct } from "./correct.js";
export const castOperations = [characters, correct];

export const rules = (type, weight, label, ...patterns) => patterns.map((pattern) => [pattern, { type, label, weight }]);
export const echoes = (type, ...patterns) => patterns.map((pattern) => [pattern, { type, label: "A", weight: 1, echo: true }]);
export const OWN = "(his|her|my|their|your)";
export const SELF = "(himself|herself|myself|itself|themselves)";
export const ADVERB = "( [a-z]+ly)?";
export const SOME = "( [a-z]+){0,2}";
// The clause ends here, so that "escaped" is not "escaped her notice".
export const END = '(?=[,.;:!—”"]|$| (and|but|at|on|when|before|after|last|that|yesterday|soon|there|[a-z]+ly)\\b)';
export const PRISON = "(prison|jail|gaol|the galleys|a dungeon|the dungeon)";

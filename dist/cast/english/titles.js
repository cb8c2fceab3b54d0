// Spaces part titles; slashes part the spellings of one.
const TABLE = [
    ["plain", "male", "mr/mister/m/monsieur/herr/signor/signore/señor/senor/senhor/mynheer/citizen"],
    ["plain", "female", "mrs/missus/missis/mistress/madame/madam/mme/frau/signora/señora/senora/senhora/widow"],
    ["plain", "female", "miss/mademoiselle/mlle/fräulein/fraulein/signorina/señorita/senorita"],
    ["familiar", "male", "uncle master/mars/massa brother grandfather/grandpa papa/daddy père"],
    ["familiar", "female", "ms aunt/auntie/aunty sister mother/mère grandmother/grandma/granny mamma/mammy"],
    ["familiar", "unknown", "cousin comrade honourable/honorable/hon"],
    ["knightly", "male", "sir lord don/dom"],
    ["knightly", "female", "lady dame doña/dona/donna"],
    ["office", "unknown", "doctor/dr professor/prof detective agent officer president senator judge"],
    ["office", "male", "captain/capt/cap'n/cap’n colonel/col major general/gen lieutenant/lt/lieut sergeant/sgt"],
    ["office", "male", "corporal admiral commander commodore marshal inspector superintendent constable sheriff"],
    ["office", "male", "squire governor mayor reverend/rev father friar abbé/abbe parson pastor deacon rabbi"],
    ["office", "female", "nurse"],
    ["noble", "male", "king emperor tsar/czar sultan prince duke/duc marquis/marquess earl count/comte baron"],
    ["noble", "male", "viscount/vicomte chevalier knave bishop archbishop cardinal pope"],
    ["noble", "female", "queen empress princess duchess/duchesse marchioness/marquise countess/comtesse"],
    ["noble", "female", "viscountess baroness/baronne"],
];
export const TITLES = new Map(TABLE.flatMap(([kind, gender, titles]) => titles.split(" ").flatMap((spellings) => {
    const words = spellings.split("/");
    const title = { id: words[0] ?? "", gender, kind };
    return words.map((word) => [word, title]);
})));
export const isOffice = (title) => title?.kind === "office" || title?.kind === "noble";
const isPlain = ({ kind }) => kind === "plain";
/** Whether one person could go by both: Baron and M. can, Mrs. and Miss or Major and Doctor cannot. */
export function titlesAgree(a, b) {
    if (a === b || a.kind === "familiar" || b.kind === "familiar")
        return true;
    if (isPlain(a) === isPlain(b))
        return [a, b].some(({ kind }) => kind === "noble") && [a, b].some(isKnightly);
    const [plain, other] = isPlain(a) ? [a, b] : [b, a];
    return !isKnightly(other) && !(plain.id === "miss" && other.kind === "noble");
}
export function isKnightly({ kind }) {
    return kind === "knightly";
}

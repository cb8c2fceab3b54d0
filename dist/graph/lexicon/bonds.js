const bonds = (nouns, type, inverse, leads) => {
    const [female = "", male = female, unknown = female] = inverse.split(" ");
    return nouns.split(" ").map((noun) => [noun, { type, inverse: [female, male, unknown], leads }]);
};
export const BONDS = new Map([
    ...bonds("father mother", "parent", "daughter son child", true),
    ...bonds("son daughter", "parent", "mother father parent", false),
    ...bonds("stepfather stepmother", "parent", "stepdaughter stepson stepchild", true),
    ...bonds("brother sister", "sibling", "sister brother sibling", true),
    ...bonds("husband", "spouse", "wife", true),
    ...bonds("wife", "spouse", "husband", false),
    ...bonds("uncle aunt", "relative", "niece nephew relative", true),
    ...bonds("nephew niece", "relative", "aunt uncle relative", false),
    ...bonds("grandfather grandmother", "relative", "granddaughter grandson grandchild", true),
    ...bonds("grandson granddaughter", "relative", "grandmother grandfather grandparent", false),
    ...bonds("cousin", "relative", "cousin", true),
    ...bonds("fiancé fiancée", "betrothed", "fiancée fiancé betrothed", true),
    ...bonds("lover boyfriend girlfriend", "romantic", "lover", true),
    ...bonds("guardian", "guardian", "ward", true),
    ...bonds("ward", "guardian", "guardian", false),
    ...bonds("friend", "friend", "friend", true),
    ...bonds("teacher tutor governess", "mentor", "pupil", true),
    ...bonds("pupil", "mentor", "teacher", false),
    ...bonds("servant maid valet butler steward housekeeper slave", "servant", "mistress master employer", true),
    ...bonds("rival", "rival", "rival", true),
    ...bonds("enemy", "enemy", "enemy", true),
]);
/** What people call their elders to their faces. */
export const FORMS_OF_ADDRESS = {
    father: "father",
    papa: "father",
    mother: "mother",
    mamma: "mother",
    mama: "mother",
    aunt: "aunt",
    uncle: "uncle",
    grandfather: "grandfather",
    grandpapa: "grandfather",
    grandmother: "grandmother",
};

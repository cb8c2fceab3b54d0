/** The words of a list that is written with spaces between them. */
export declare const wordsOf: (list: string) => string[];
/** A regular expression's source for any word of a list; `_` joins the words of a phrase. */
export declare const anyOf: (list: string) => string;
export declare const sentenceCase: (words: string) => string;
export declare const PREPOSITIONS = "about above across against along among around at behind below beside between beyond by from in\n  into near of off on onto over round through to toward towards under upon with within without";
export declare const FUNCTION_WORDS = "about above across against along among around at behind below beside between beyond by from in\n  into near of off on onto over round through to toward towards under upon with within without a after again all am an and are as be because been before being both but can\n  could did do does down each even every for had has have he her here him his how however i if is it its let may me\n  meanwhile might must my neither no nor not now oh once only or our out perhaps poor shall she should since so some soon\n  still such than that the their them then there therefore these they this those though although thus till too until up\n  us was we well were what when where whether which while who whom whose why will would yes yet you your";
export declare const IRREGULAR_PASTS: string[];
export interface VerbForms {
    base: string;
    present: string;
    past: string;
    participle: string;
}
export declare function formsOf(base: string): VerbForms;

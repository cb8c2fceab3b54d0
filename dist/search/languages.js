import { fold } from "../book/words.js";
const wordsOf = (list) => fold(list).trim().split(/\s+/);
const STOP_WORDS = {
    en: new Set(wordsOf(`a an the and or but if so as of to in on at by for from with into about than then that this these those
    there it its i me my we us our you your he him his she her they them their is am are was were be been being do
    does did have has had will would shall should can could may might what who whom whose which when where why how
    s t d ll re ve m not because happen happens happened`)),
    fr: new Set(wordsOf(`le la les l un une des du de d et ou à au aux en dans par pour sur avec ce cet cette ces c se s il ils
    elle elles je j tu nous vous on lui leur sa ses est sont était a ont avait ne n pas que qu qui quoi quand comment
    pourquoi quel quelle y t`)),
    de: new Set(wordsOf(`der die das den dem des ein eine einen einem einer eines und oder aber zu in im an am auf mit von vom
    für aus bei ich du er sie es wir ihr ihn ihm sich sein seine ist sind war hat hatte nicht dass was wer wie wo wann
    warum`)),
    ru: new Set(wordsOf(`и а но или в во на с со к ко у о об от из за по для до не же ли бы я ты он она оно мы вы они его её их
    ему ей это был была было были что кто как где когда почему зачем`)),
};
export function isStopWord(word, language) {
    return STOP_WORDS[language]?.has(word) ?? false;
}
/** Takes off the longest of the endings that leaves three letters. */
function stripper(endings) {
    const pattern = new RegExp(`(?<=.{3})(?:${wordsOf(endings).join("|")})$`);
    return (word) => word.replace(pattern, "");
}
const reflexive = stripper("ся сь");
const russian = stripper(`а я о е и ы у ю ь ой ей ом ем ам ям ах ях ов ев ами ями ью ья ье ия ию ии ием иям иях иями
  ый ая яя ое ее ые ую юю ого его ому ему ым им ых их ыми ими ою ею ть ать ять еть ить ал ала ало али ял яла яло яли
  ел ела ело ели ил ила ило или ет ит ут ют ат ят ешь ишь ете ите ает ают аешь аем аю яет яют`);
const french = stripper(`s x e es er ez ée ées ent ait ais aient ant ante ants antes a èrent era erait eront ons
  ir it irent issait issaient issant`);
const german = stripper("e en er ern em es s n st est t et te ten tet test");
const STEMMERS = {
    // Twice for German, where endings stack and many stems end like an ending: Nacht, Nächte, Nächten.
    de: (word) => german(german(word)),
    fr: (word) => french(word.replace(/(?<=[^e])aux$/, "al")),
};
/** Light stemming of a folded word. English is left to FTS5's Porter stemmer. */
export function stem(word, language) {
    if (word >= "а" && word < "ѐ")
        return russian(russian(reflexive(word)));
    return STEMMERS[language]?.(word) ?? word;
}
// A question says "did he take" where the story says "took". Forms that are mostly other words (rose, bore) are left out.
const IRREGULAR = `arise/arose/arisen awake/awoke become/became begin/began/begun bend/bent bind/bound bite/bitten
  bleed/bled blow/blew/blown break/broke/broken bring/brought build/built burn/burnt buy/bought catch/caught
  choose/chose/chosen cling/clung come/came creep/crept deal/dealt die/dying dig/dug draw/drew/drawn dream/dreamt
  drink/drank/drunk drive/drove/driven dwell/dwelt eat/ate/eaten fall/fell/fallen feed/fed feel/felt fight/fought
  find/found flee/fled fling/flung fly/flew/flown/flies forbid/forbade/forbidden forget/forgot/forgotten
  forgive/forgave/forgiven freeze/froze/frozen get/got give/gave/given go/went/gone/goes grow/grew/grown hang/hung
  hear/heard hide/hid/hidden hold/held keep/kept kneel/knelt know/knew/known lead/led leap/leapt learn/learnt
  leave/left lend/lent lose/lost make/made mean/meant meet/met pay/paid ride/rode/ridden ring/rang run/ran say/said
  see/saw/seen seek/sought sell/sold send/sent shake/shook/shaken shine/shone shoot/shot show/shown sing/sang/sung
  sink/sank/sunk sit/sat slay/slew/slain sleep/slept speak/spoke/spoken spend/spent spin/spun spring/sprang/sprung
  stand/stood steal/stole/stolen stick/stuck sting/stung strike/struck swear/swore/sworn sweep/swept swim/swam/swum
  swing/swung take/took/taken teach/taught tear/tore/torn tell/told think/thought throw/threw/thrown
  understand/understood wake/woke/woken wear/wore/worn weave/wove/woven weep/wept win/won write/wrote/written
  child/children foot/feet goose/geese knife/knives man/men mouse/mice thief/thieves tooth/teeth wife/wives
  wolf/wolves woman/women`;
const FORMS = new Map(wordsOf(IRREGULAR)
    .map((entry) => entry.split("/"))
    .flatMap((forms) => forms.map((form) => [form, forms])));
/** A word's forms that no stemmer brings together. */
export function formsOf(word, language) {
    if (language !== "en")
        return [word];
    return FORMS.get(word) ?? FORMS.get(word.replace(/s$/, "")) ?? [word];
}

/** The words of a list that is written with spaces between them. */
export const wordsOf = (list) => list.trim().split(/\s+/);
/** A regular expression's source for any word of a list; `_` joins the words of a phrase. */
export const anyOf = (list) => `(?:${wordsOf(list).join("|").replaceAll("_", " ")})`;
export const sentenceCase = (words) => words.charAt(0).toUpperCase() + words.slice(1);
export const PREPOSITIONS = `about above across against along among around at behind below beside between beyond by from in
  into near of off on onto over round through to toward towards under upon with within without`;
export const FUNCTION_WORDS = `${PREPOSITIONS} a after again all am an and are as be because been before being both but can
  could did do does down each even every for had has have he her here him his how however i if is it its let may me
  meanwhile might must my neither no nor not now oh once only or our out perhaps poor shall she should since so some soon
  still such than that the their them then there therefore these they this those though although thus till too until up
  us was we well were what when where whether which while who whom whose why will would yes yet you your`;
// Each entry is a verb, its past, and its participle where that differs.
const IRREGULAR = new Map(wordsOf(`awake:awoke:awoken beat:beat:beaten become:became:become begin:began:begun bid:bade:bidden bite:bit:bitten
    break:broke:broken bring:brought build:built burn:burnt burst:burst buy:bought catch:caught come:came:come cut:cut
    drink:drank:drunk drive:drove:driven eat:ate:eaten fall:fell:fallen feel:felt fight:fought find:found flee:fled
    fly:flew:flown forgive:forgave:forgiven get:got give:gave:given go:went:gone grow:grew:grown hear:heard hide:hid:hidden
    hit:hit hold:held lay:laid lead:led leave:left lie:lay:lain lose:lost make:made meet:met overhear:overheard pay:paid put:put quit:quitted
    read:read ride:rode:ridden run:ran:run say:said see:saw:seen sell:sold send:sent set:set shake:shook:shaken shoot:shot
    shrink:shrank:shrunk sink:sank:sunk slay:slew:slain steal:stole:stolen strike:struck swear:swore:sworn take:took:taken
    tell:told throw:threw:thrown wake:woke:woken weep:wept win:won write:wrote:written
    stab:stabbed rob:robbed sob:sobbed admit:admitted commit:committed trap:trapped kidnap:kidnapped drag:dragged
    wed:wedded abhor:abhorred expel:expelled plan:planned plot:plotted beg:begged`).map((entry) => {
    const [verb = "", past = "", participle = past] = entry.split(":");
    return [verb, { past, participle }];
}));
export const IRREGULAR_PASTS = [...IRREGULAR.values()].map(({ past }) => past);
export function formsOf(base) {
    const stem = base.replace(/(?<![aeiou])y$/, "i");
    const past = `${stem.replace(/e$/, "")}ed`;
    const present = stem !== base || /(?:s|sh|ch|o|x)$/.test(base) ? `${stem}es` : `${base}s`;
    return { base, present, past, participle: past, ...IRREGULAR.get(base) };
}

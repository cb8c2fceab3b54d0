// Spaces part names; a name's pet forms follow it after slashes.
const WOMEN = `
  abigail/abby ada adele agatha/aggie agnes alexandra/sasha alice/allie amelia/millie amy angela ann/annie/nan/nancy
  anna/annie/anya anne/annie/nan/nancy arabella/bella augusta avdotya/dounia/dunya barbara/babs beatrice/bea bertha
  brenda bridget/biddy caroline/carrie/caro catherine/kitty/kate/cathy/katie cecilia/cissy charlotte/lottie
  christine/chris claire clara clarissa constance/connie cynthia daisy darya/dolly deborah/debbie diana dinah dora
  dorothea/dolly/dodo dorothy/dolly/dot edith/edie edna eleanor/nell/nelly/nellie/ellie elinor eliza/lizzie
  elizabeth/eliza/lizzy/lizzie/liz/beth/betsy/betty/bess/bessie ellen/nell/nelly/nellie elsie emily/emmy emma/emmy
  esther/hetty ethel eugenie eva eve evelyn/evie flora florence/flo/flossie frances/fanny georgiana gertrude/gertie
  gwendolen/gwen hannah harriet/hattie/hatty helen/nell helena henrietta/hetty hester/hetty ida irene isabel/belle
  isabella/bella jane/jenny/janey janet jean jennifer/jenny/jen jessica/jess/jessie joan joanna josephine/jo/josie
  judith/judy julia julie juliet karen katerina/katya/katia katharine/kate/kitty katherine/kate/kitty/kathy/katie
  laura lavinia lena lily linda lisa louisa/lou louise/lou lucia lucy lydia/liddy mabel madeleine
  margaret/meg/maggie/peggy/madge/margie maria/masha marian marianne marie marta martha/patty/mattie
  mary/molly/polly/mamie matilda/tilly/mattie maud mildred/millie miriam natalya/natasha nina nora olga olivia/liv
  pamela/pam patricia/pat/patty penelope/penny phoebe priscilla/prissy prudence/prue rachel rebecca/becky rosa
  rosamond/rosy rose/rosie ruth samantha/sam sara sarah/sally/sadie sibyl sofya/sonia/sonya sophia/sophy/sophie stella
  susan/sue/susie/susy sylvia teresa/tess theresa/tess ursula vera victoria/vicky violet virginia/ginny winifred/winnie`;
const MEN = `
  abraham/abe adam alan albert/bert/bertie alexander/alex/alec/sandy/sasha alexey/alyosha alfred/alf/alfie
  algernon/algy andrew/andy anthony/tony antonio archibald/archie arthur/art basil benjamin/ben/benny bernard/bernie
  brian carl carlos cecil charles/charlie/charley christopher/chris/kit daniel/dan/danny david/dave/davy/davie
  dmitri/mitya donald/don edgar edmond edmund/ned edward/ned/ted/teddy/ed/eddie edwin eric ernest/ernie eugene/gene
  felix francis/frank francois franz frederick/fred/freddy/freddie geoffrey/geoff george/georgie gerald/gerry/jerry
  gilbert/gil giovanni godfrey gregory/greg hans harold/harry/hal henri henry/harry/hal/hank herbert/bert horace
  hugh hugo isaac/ike ivan/vanya jacob/jake jacques james/jim/jimmy/jamie/jem jasper jeremiah/jerry
  john/jack/johnny/johnnie jonathan/jon jose joseph/joe/joey joshua/josh josiah juan julian karl kenneth/ken
  laurence/larry/laurie lawrence/larry leonard/len/leo lewis louis luke martin matthew/matt maurice maximilian/max
  michael/mike/mick nathaniel/nat/nate nicholas/nick nikolay/kolya oliver/ollie oscar patrick/pat/paddy paul pedro
  percy peter/pete philip/phil/pip pierre pyotr/petya ralph raymond/ray reginald/reggie richard/dick/dickie/rick
  robert/bob/bobby/rob/robin rodion/rodya roger ronald/ron samuel/sam/sammy sebastian sidney/sid silas simon
  stephen/steve/stevie theodore/theo/ted/teddy thomas/tom/tommy timothy/tim tobias/toby victor/vic vincent
  walter/walt/wat william/will/bill/billy/willie/willy`;
const genders = new Map();
const formalNames = new Map();
for (const [gender, table] of [
    ["female", WOMEN],
    ["male", MEN],
]) {
    for (const entry of table.trim().split(/\s+/)) {
        const [formal = "", ...pets] = entry.split("/");
        for (const name of [formal, ...pets])
            genders.set(name, (genders.get(name) ?? gender) === gender ? gender : "unknown");
        for (const pet of pets)
            formalNames.set(pet, [...(formalNames.get(pet) ?? []), formal]);
    }
}
export const isGivenName = (word) => genders.has(word);
export const genderOfGivenName = (word) => genders.get(word) ?? "unknown";
const CLIPPED = 3;
/** Whether `pet` can be short for `formal`: by the table, or by being its beginning, as Huck or Wolf. */
export function isPetFormOf(pet, formal) {
    if (formalNames.get(pet)?.includes(formal))
        return true;
    return !isGivenName(pet) && pet.length >= CLIPPED && formal.length >= pet.length + CLIPPED && formal.startsWith(pet);
}
export const formalNamesOf = (pet) => formalNames.get(pet) ?? [];

export const wordSet = (words) => new Set(words.trim().split(/\s+/));
/** Never part of a name, whatever their case. */
export const FUNCTION_WORDS = wordSet(`
  a an the this that these those some any no every each either neither all both such another other others many much
  more most few several i me my mine myself we us our ours you your yours yourself he him his himself she her hers
  herself it its itself they them their theirs themselves thou thee thy thine ye who whom whose what which when where
  why how whatever whoever whenever wherever however whether and but or nor for so yet if unless though although
  because since while whilst whereas as than then thus hence therefore besides moreover meanwhile nevertheless of in
  on at to from by with without within into onto upon over under above below about after before behind between among
  amongst through throughout during against across along around beside beyond toward towards until till up down out
  off near despite am is are was were be been being have has had having do does did shall should would could might
  must can cannot hath doth dost hast shalt wilt else o’er o'er let not never ever always often sometimes soon now here there again once twice just only even also
  too very quite rather perhaps maybe indeed still already almost later instead together yes yeah nay aye ay oh o ah
  aha alas ha hah ho eh hey hi hello hullo hallo hush hark lo pooh-pooh pshaw bah hum humph hm ugh oho hurrah bravo
  adieu farewell amen okay ok well please pray thank thanks nothing something anything everything nobody somebody
  anybody everybody someone anyone everyone none one two three four five six seven eight nine ten twenty tis twas
  today tomorrow yesterday tonight to-day to-morrow to-night good-bye good-by goodbye dear dearest poor
  chapter scene act enter re-enter exit exeunt aside esq jr sr 
  monday tuesday wednesday thursday friday saturday sunday january february september october november december`);
/** Capitalised, and spoken to or of like people, but no part of a cast unless they speak. */
export const NOT_PEOPLE = wordSet(`
  god gods christ jesus heaven heavens providence almighty creator saviour savior lord lordy dieu allah jove gad devil
  satan hell nature fate fortune destiny death love time life man virgin madonna majesty highness excellency grace
  honour honor ladyship lordship worship christmas easter michaelmas sabbath  bible sahib
  english french german italian spanish dutch greek latin roman russian american british irish scotch scottish welsh
  indian chinese japanese turkish arab arabic african european christian catholic protestant jewish creole gentlemen
  messieurs messrs ladies ma'am ma’am sire`);
/** Months that are also names. */
export const MONTHS = wordSet("march april may june july august");
/** Lower-case words inside a name. */
export const PARTICLES = wordSet("de du des la le da di del della van von der den ter ten al el bin ibn ben y");
/** Words whose full stop does not end a sentence. */
export const ABBREVIATIONS = wordSet("mr mrs ms dr st ste mt mme mlle mm messrs prof rev hon capt col gen lt lieut sgt");
export const SPEECH_VERBS = wordSet(`
  said says say cried cries asked asks replied replies answered answers exclaimed exclaims continued added returned
  observed remarked inquired enquired demanded whispered whispers murmured muttered shouted shouts screamed called
  repeated resumed interrupted interposed rejoined retorted responded declared explained suggested protested insisted
  agreed admitted announced began pursued persisted urged pleaded begged sighed sobbed gasped groaned growled roared
  snapped stammered faltered laughed ejaculated thought told quoth yelled shrieked grumbled objected concluded went
  assented commented queried breathed panted mused reflected ventured echoed ordered commanded spoke wailed`);
/** What people do, and towns and ships do not. */
export const PERSON_VERBS = wordSet(`
  smiled nodded looked knew felt saw heard wished hoped loved liked hated believed wondered wanted walked sat listened
  shook shrugged frowned blushed bowed wept stared glanced hesitated paused took gave wrote tried decided remembered
  married died killed met found got put ran drew knelt kissed seized understood waited watched learned learnt
  smiles looks knows feels sees hears wishes hopes loves likes hates believes wants walks tells takes gives writes
  tries decides marries dies kills meets finds gets learns discovers realizes realises refuses agrees falls thinks
  returns leaves arrives goes lives works visits escapes flees who whom himself herself`);
/** Verbs that no ending gives away. */
export const COMMON_VERBS = wordSet(`
  is was has had does did will would can could must should came made became left lost stood rose fell held kept lay
  led sent brought bought caught threw broke bent grew hid rode flung shut sank slept woke meant paid struck`);
export const MARRIAGE_WORDS = wordSet(`
  married marry marries marrying marriage wedding wedded engaged engagement bride wife nuptials`);
/** A name after one of these is a person's: "his sister Ann", "poor Tom". */
export const INTRODUCERS = wordSet(`
  dear dearest poor friend sister brother son daughter wife husband cousin uncle aunt niece nephew father mother
  girlfriend boyfriend lover colleague neighbour neighbor servant maid fiancé fiancée partner protagonist
  tell told tells ask asked asks meets met marry marries married kills killed loves loved kissed`);
export const PLACE_PREPOSITIONS = wordSet("in at near into throughout");
export const DIRECTIONS = wordSet("to from towards toward for through");
/** "Went to", "far from": with a direction after them, these lead to a place. */
export const JOURNEYS = wordSet(`
  go goes going gone went come comes came coming return returns returned returning journey travel travels travelled
  traveled move moves moved road way back miles sail sailed sails drove drive rode walk flees fled voyage visit trip`);
/** "Looked at", "faith in": the preposition after these does not lead to a place. */
export const REGARDS = wordSet(`
  look looks looked looking glance glanced glancing stare stared staring gaze gazed gazing smile smiled smiling laugh
  laughed laughing nodded winked angry faith confidence interest interested believe believed trust up down round`);
export const PLACE_NOUNS = wordSet(`
  street st road lane square avenue row place park hall house lodge abbey castle court manor grange farm cottage inn
  hotel hôtel church chapel cathedral college school university island islands isle bay cape river lake sea ocean mount
  mountain mountains hill hills valley forest wood woods moor heath bridge gate garden gardens harbour harbor port fort
  city town village kingdom province station yard tower palace point rue via piazza boulevard faubourg quai
  château chateau creek falls pond hollow grove mire terrace wharf stadium hospital prison`);
/** A name that ends in one of these is a firm's, a paper's or an event's. */
export const THING_NOUNS = wordSet(`
  company co society club bank times gazette journal news war day eve office army navy act arms family empire
  republic revolution institute corporation union party council committee ministry`);
export const HE_WORDS = wordSet("he his himself");
export const SHE_WORDS = wordSet("she her herself");
/** "The island of X" is a place even where X is also someone's name. */
export const TERRITORIES = wordSet("island isle city town village county kingdom province port bay parish");
export const OFFSPRING = wordSet("son sons daughter daughters children");
export const PARENTS = wordSet("father mother parents");

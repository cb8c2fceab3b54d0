import { wordSet } from "./words.js";
const MEN = wordSet(`
  man boy lad youth gentleman fellow father son brother husband uncle grandfather priest monk vicar curate clergyman
  landlord fisherman huntsman woodcutter sailor mariner soldier knight butler footman coachman waiter policeman
  giant wizard shepherd hermit steward valet miller tailor blacksmith shoemaker cobbler widower baronet bridegroom artilleryman`);
const WOMEN = wordSet(`
  woman girl lass maiden lady mother daughter sister wife aunt grandmother stepmother widow maid landlady housekeeper
  governess witch nun bride hostess actress waitress godmother fairy`);
const OTHERS = wordSet(`
  child stranger visitor traveller traveler guest servant cook farmer peasant merchant hunter beggar thief robber
  prisoner jailer gaoler clerk lawyer notary magistrate teacher student writer artist painter poet driver pilot
  guard porter innkeeper banker physician scientist journalist narrator protagonist messenger manager minister
  creature monster fiend ghost spirit dwarf ogre troll dragon magician
  wolf fox bear lion tiger cat dog mouse rat hare rabbit frog toad snake serpent crow raven owl eagle cock hen goose
  duck swan sparrow horse donkey ass goat pig monkey tortoise turtle crab ant badger jackal
  elephant camel deer stag sheep lamb cow ox hedgehog crane stork grasshopper spider fish bird crocodile demon dæmon daemon`);
/** Nouns that could be almost anyone in a long book. */
export const VAGUE_ROLES = wordSet(`
  man woman boy girl lad lass youth child lady gentleman fellow father mother son daughter brother sister husband wife
  servant maid guest visitor`);
/** A book with a monster in it calls it by all of these. */
export const MONSTERS = wordSet("creature monster fiend demon daemon");
/** Not a noun for someone, though it follows "said the". */
export const BACK_REFERENCES = wordSet("other latter former first second third last same two rest one voice elder");
/** Adjectives that tell one unnamed person from another. */
export const ROLE_ADJECTIVES = wordSet("old young little eldest youngest elder younger first second third");
/** "My father" is the same person all through a narrator's story. */
export const NARRATORS_KIN = wordSet("father mother aunt uncle wife husband grandmother grandfather");
export const isRole = (noun) => MEN.has(noun) || WOMEN.has(noun) || OTHERS.has(noun);
export function genderOfRole(noun) {
    if (MEN.has(noun))
        return "male";
    return WOMEN.has(noun) ? "female" : "unknown";
}

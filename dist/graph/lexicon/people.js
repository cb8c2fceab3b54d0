import { wordsOf } from "./grammar.js";
const nouns = (gender, type, list) => wordsOf(list).map((noun) => [noun, { gender, type }]);
/** Common nouns by which a story calls someone it has not named. */
export const PERSON_NOUNS = new Map([
    ...nouns("male", "person", `man boy lad youth gentleman fellow father papa son brother husband uncle nephew grandfather grandson stepfather
    godfather bridegroom boyfriend fiancé widower king prince emperor sultan tsar rajah duke count baron lord knight squire
    master priest monk parson abbé hermit miller tailor shoemaker smith blacksmith fisherman huntsman woodcutter shepherd
    farmer peasant merchant soldier sailor captain colonel sheriff policeman landlord valet butler steward wizard`),
    ...nouns("female", "person", `woman girl lass maiden lady mother mamma daughter sister wife aunt niece grandmother granddaughter stepmother
    stepdaughter stepsister godmother bride girlfriend fiancée widow queen princess empress duchess countess baroness
    mistress maid nurse governess housekeeper landlady nun actress heroine`),
    ...nouns("unknown", "person", `child baby infant orphan cousin friend lover companion neighbour neighbor stranger traveller traveler guest servant
    slave guardian ward pupil student teacher tutor doctor physician lawyer judge magistrate officer inspector detective
    agent spy thief robber bandit murderer killer prisoner beggar hunter cook gardener innkeeper messenger writer artist
    painter journalist scientist professor pilot boss partner rival enemy hero protagonist chief minister president`),
    ...nouns("female", "supernatural", "witch fairy goddess mermaid ogress"),
    ...nouns("unknown", "supernatural", "giant ogre troll dwarf elf goblin dragon devil demon ghost monster fiend vampire genie"),
    ...nouns("unknown", "animal", `wolf fox bear lion tiger jackal hare rabbit cat dog mouse rat frog toad snake serpent crocodile tortoise turtle monkey
    elephant horse donkey ass goat sheep lamb pig ox cow deer cock rooster hen goose duck swan crow raven eagle owl sparrow
    bird fish crab ant spider`),
    ...nouns("unknown", "machine", "robot android"),
    ...nouns("unknown", "group", "brothers sisters children parents robbers thieves villagers soldiers pirates police"),
]);

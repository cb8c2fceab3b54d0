import type { Abstraction } from "../vocabulary.ts";
import { wordsOf } from "./grammar.ts";

export interface Theme {
  label: string;
  abstraction: Abstraction;
  /** How often its words come in 100,000 words of an ordinary novel. */
  usual: number;
  words: string[];
}

const theme = (label: string, abstraction: Abstraction, usual: number, words: string): Theme => ({
  label,
  abstraction,
  usual,
  words: wordsOf(words),
});

/** Ideas that stories return to. A word is here only if it seldom means anything else. */
export const THEMES: readonly Theme[] = [
  theme(
    "love",
    "universal",
    60,
    "love loved loves loving lover lovers beloved affection affections attachment passion adore adored romance",
  ),
  theme(
    "marriage",
    "social",
    20,
    "marriage marriages marry marries married marrying matrimony wedding bride bridegroom betrothed unmarried courtship",
  ),
  theme(
    "pride",
    "universal",
    15,
    "pride proud vanity conceit conceited arrogance arrogant haughty humility humbled insolence",
  ),
  theme(
    "prejudice",
    "social",
    15,
    "prejudice prejudices prejudiced partiality impartial misjudged bias bigotry intolerance racism",
  ),
  theme(
    "money",
    "social",
    60,
    "money fortune fortunes wealth wealthy rich riches income debt debts poverty inheritance millions bankrupt creditors dollars",
  ),
  theme(
    "rank and class",
    "social",
    15,
    "rank nobility aristocracy aristocratic genteel gentility connections inferior inferiority superiority condescension vulgar breeding",
  ),
  theme(
    "manners",
    "social",
    15,
    "manners civility civilities politeness propriety impropriety decorum etiquette rude rudeness uncivil impertinence impertinent",
  ),
  theme("family", "social", 30, "family families parents parent kindred kin filial parental ancestors"),
  theme("friendship", "social", 15, "friendship friendships companionship comrade comrades intimacy fellowship"),
  theme(
    "revenge",
    "universal",
    15,
    "revenge revenged vengeance avenge avenged avenges avenger avenging retribution vendetta",
  ),
  theme(
    "justice",
    "social",
    45,
    "justice injustice trial jury jurors verdict witness witnesses evidence inquest inquiry punishment punished tribunal law",
  ),
  theme(
    "guilt and innocence",
    "universal",
    30,
    "guilt guilty innocence innocent remorse conscience repent repentance confess confessed confession sin sins shame",
  ),
  theme(
    "crime",
    "social",
    25,
    "crime crimes criminal criminals murder murders murdered murderer assassin theft robbery thief thieves poison poisoned",
  ),
  theme("death", "universal", 115, "death deaths dead die died dies dying corpse tomb funeral mourning coffin buried"),
  theme(
    "truth and lies",
    "universal",
    20,
    "truth falsehood liar deceit deceive deceived deception honesty dishonest fraud hypocrisy",
  ),
  theme(
    "secrets",
    "universal",
    35,
    "secret secrets secrecy conceal concealed concealment mystery mysterious disguise disguised",
  ),
  theme(
    "freedom and captivity",
    "universal",
    20,
    "freedom liberty prison prisoner prisoners captive captivity dungeon imprisoned imprisonment slave slaves slavery",
  ),
  theme(
    "faith",
    "universal",
    15,
    "religion religious prayer prayers prayed providence divine holy pious piety worship salvation",
  ),
  theme("fate", "universal", 15, "fate destiny destined doom doomed fated prophecy omen fatality"),
  theme(
    "time and memory",
    "universal",
    50,
    "memory memories remembrance recollections clock clocks nostalgia oblivion forgotten",
  ),
  theme("war", "social", 15, "war wars battle battles army armies troops invasion siege artillery warfare"),
  theme(
    "power",
    "social",
    15,
    "tyrant tyranny throne reign authority obey obedience rebellion revolution mutiny mutineers oppression execution executed executioner",
  ),
  theme("ambition", "universal", 15, "ambition ambitious glory fame enterprise aspire aspirations"),
  theme(
    "knowledge",
    "universal",
    30,
    "science scientific knowledge discovery discoveries experiment experiments philosophy studies chemistry research",
  ),
  theme("learning", "social", 25, "school schools lesson lessons education teacher taught scholar scholarship college"),
  theme("madness", "universal", 20, "mad madness madman insane insanity lunatic crazy delirium frenzy"),
  theme("sense and nonsense", "universal", 30, "nonsense riddle riddles absurd puzzle puzzled puzzling curious queer"),
  theme(
    "growth and change",
    "universal",
    30,
    "grow grows growing size shrink shrinking transformation transformed metamorphosis",
  ),
  theme("dreams", "universal", 30, "dream dreams dreamed dreamt dreaming illusion illusions imagination fantasy"),
  theme(
    "solitude",
    "universal",
    20,
    "solitude solitary lonely loneliness lonesome isolation outcast friendless forsaken desolate",
  ),
  theme(
    "suffering",
    "universal",
    40,
    "misery miserable suffering sufferings anguish agony despair wretched wretchedness torment grief",
  ),
  theme("fear", "universal", 35, "terror terrors horror horrors dread terrified panic fright"),
  theme(
    "good and evil",
    "universal",
    25,
    "evil wicked wickedness virtue virtues virtuous vice vices goodness malice benevolence",
  ),
  theme(
    "duty and honour",
    "social",
    20,
    "duty duties loyalty loyal faithful fidelity dishonour dishonor disgrace oath",
  ),
  theme(
    "betrayal",
    "universal",
    15,
    "betray betrays betrayal traitor traitors treachery treacherous treason unfaithful",
  ),
  theme("mercy", "universal", 15, "mercy forgiveness forgave forgiven forgiving compassion charity redemption"),
  theme("jealousy", "universal", 15, "jealous jealousy envy envious rivalry"),
  theme("treasure and greed", "concrete", 15, "treasure treasures greed greedy avarice miser covet loot booty"),
  theme("the sea", "concrete", 50, "sea seas ocean tide tides waves voyage ship ships sailors harbour harbor"),
  theme(
    "nature",
    "concrete",
    20,
    "mountains mountain forest forests wilderness valley lake glacier landscape scenery blossoms",
  ),
  theme(
    "magic",
    "concrete",
    15,
    "magic magical enchantment sorcery sorcerer witch witches witchcraft ghost ghosts haunted supernatural",
  ),
  theme("illness", "concrete", 15, "illness disease fever sickness plague invalid medicine epidemic"),
  theme("hunger", "concrete", 15, "hunger hungry famine starve starved starving starvation"),
  theme("art", "concrete", 15, "artist artists painting paintings poetry poet poem music musician"),
];

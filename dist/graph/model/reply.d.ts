import { type Static, type TArray, type TObject } from "@sinclair/typebox";
declare const text: import("@sinclair/typebox").TString;
/** What a model says of one section. Nothing in it is believed until it has been through `notesFrom`. */
export declare const SectionReply: TObject<{
    characters: TArray<TObject<{
        name: import("@sinclair/typebox").TString;
        type: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"animal" | "group" | "machine" | "person" | "supernatural">[]>;
        roles: TArray<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"antagonist" | "authority" | "helper" | "love_interest" | "mentor" | "narrator" | "protagonist" | "rival" | "trickster" | "victim">[]>>;
        attributes: TArray<import("@sinclair/typebox").TString>;
        agency: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"high" | "low" | "medium">[]>;
    } & {
        quote: typeof text;
    }>>;
    identities: TArray<TObject<{
        name: import("@sinclair/typebox").TString;
        sameAs: import("@sinclair/typebox").TString;
        secret: import("@sinclair/typebox").TBoolean;
    } & {
        quote: typeof text;
    }>>;
    relationships: TArray<TObject<{
        source: import("@sinclair/typebox").TString;
        target: import("@sinclair/typebox").TString;
        type: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"ally" | "associate" | "betrothed" | "enemy" | "friend" | "guardian" | "mentor" | "parent" | "relative" | "rival" | "romantic" | "servant" | "sibling" | "spouse">[]>;
        label: import("@sinclair/typebox").TString;
        warmth: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"hostile" | "neutral" | "warm">[]>;
        power: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"equal" | "source" | "target">[]>;
    } & {
        quote: typeof text;
    }>>;
    events: TArray<TObject<{
        id: import("@sinclair/typebox").TString;
        label: import("@sinclair/typebox").TString;
        type: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"arrival" | "betrayal" | "birth" | "capture" | "confession" | "death" | "deception" | "decision" | "departure" | "disaster" | "discovery" | "elopement" | "engagement" | "escape" | "fight" | "gain" | "illness" | "injury" | "judgement" | "killing" | "loss" | "love" | "marriage" | "meeting" | "message" | "other" | "promise" | "proposal" | "quarrel" | "reconciliation" | "refusal" | "rescue" | "revelation" | "separation" | "theft" | "threat" | "transformation">[]>;
        agents: TArray<import("@sinclair/typebox").TString>;
        patients: TArray<import("@sinclair/typebox").TString>;
        place: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        tone: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"mixed" | "negative" | "neutral" | "positive">[]>;
        time: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"future" | "past" | "present">[]>;
        function: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"climax" | "falling_action" | "inciting_incident" | "resolution" | "rising_action" | "setup" | "turning_point">[]>;
        importance: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"high" | "low" | "medium">[]>;
    } & {
        quote: typeof text;
    }>>;
    causes: TArray<TObject<{
        from: import("@sinclair/typebox").TString;
        to: import("@sinclair/typebox").TString;
        type: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"direct" | "enables" | "motivates" | "prevents">[]>;
        strength: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"high" | "low" | "medium">[]>;
        gap: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"immediate" | "long" | "short">[]>;
    } & {
        quote: typeof text;
    }>>;
    parallels: TArray<TObject<{
        from: import("@sinclair/typebox").TString;
        to: import("@sinclair/typebox").TString;
        type: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"contrast" | "echo" | "simultaneous">[]>;
    } & {
        quote: typeof text;
    }>>;
    tensions: TArray<TObject<{
        id: import("@sinclair/typebox").TString;
        label: import("@sinclair/typebox").TString;
        type: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"fate" | "inner" | "interpersonal" | "nature" | "social">[]>;
        parties: TArray<import("@sinclair/typebox").TString>;
    } & {
        quote: typeof text;
    }>>;
    resolved: TArray<TObject<{
        id: import("@sinclair/typebox").TString;
    } & {
        quote: typeof text;
    }>>;
    feelings: TArray<TObject<{
        name: import("@sinclair/typebox").TString;
        emotion: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"anger" | "disgust" | "fear" | "hope" | "joy" | "love" | "sadness" | "shame" | "surprise">[]>;
    } & {
        quote: typeof text;
    }>>;
    themes: TArray<TObject<{
        label: import("@sinclair/typebox").TString;
        abstraction: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"concrete" | "social" | "universal">[]>;
        shown: import("@sinclair/typebox").TString;
        events: TArray<import("@sinclair/typebox").TString>;
    } & {
        quote: typeof text;
    }>>;
}>;
export type SectionReply = Static<typeof SectionReply>;
export {};

import { type Person } from "./person.ts";
/** "Ann came in. Tom had always called her Mouse": pairs of a bearer and a name under which no one speaks. */
export declare function nicknamesGiven(people: readonly Person[]): [Person, Person][];

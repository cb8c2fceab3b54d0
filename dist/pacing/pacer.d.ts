import type { Route } from "../jobs/caller.ts";
import type { Model } from "../model/model.ts";
import type { Vault } from "../vault/vault.ts";
/** A job in OpenClaw's cron. It only keeps time: what is sent, and where, is in the vault. */
export interface CronJob {
    id: string;
    reader: string;
    cron: string;
    timeZone: string;
    enabled: boolean;
}
export interface CronJobRequest extends Omit<CronJob, "id"> {
    /** The same key again updates the same job. */
    key: string;
    name: string;
    /** The vault's root, which tells whose agent the job is. */
    vault: string;
}
export interface Cron {
    /** Returns the job's id. */
    putCronJob(request: CronJobRequest): Promise<string>;
    removeCronJob(id: string): Promise<void>;
    /** This plugin's jobs for one vault, disabled ones included. */
    listCronJobs(vault: string): Promise<CronJob[]>;
}
export declare const BUTTONS: {
    readonly next: "Next";
    readonly recap: "Recap";
    readonly characters: "Who's who";
};
/** Runs an operation on a book for whoever presses it. */
export interface Button {
    operation: keyof typeof BUTTONS;
    book: string;
}
export interface Messenger {
    send(message: {
        route: Route;
        text: string;
        buttons?: readonly Button[];
    }): Promise<void>;
}
/** What daily reading works with. An operation's context is one. */
export interface Pacer {
    vault: Vault;
    settings: {
        pacing?: {
            size?: number;
            timeZone?: string;
        };
    };
    host?: Cron & Messenger;
    now(): Date;
    model(): Promise<Model | undefined>;
}

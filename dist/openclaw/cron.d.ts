import type { OpenClawPluginApi, OpenClawPluginServiceContext } from "openclaw/plugin-sdk/plugin-entry";
import type { Cron } from "../pacing/pacer.ts";
export type Scheduler = Pick<NonNullable<ReturnType<NonNullable<OpenClawPluginServiceContext["getCron"]>>>, "add" | "list" | "remove" | "isEnabled">;
export declare function hostCron(api: OpenClawPluginApi): Cron;
/** A job that was overdue may fire before the service has started, so ticks wait where the service finds them. */
export declare function listenToCron(api: OpenClawPluginApi): void;

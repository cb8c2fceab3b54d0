import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
/** Owns the workers, and runs the jobs and deliveries of every agent's vault. */
export declare function registerService(api: OpenClawPluginApi): void;

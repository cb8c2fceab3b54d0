import { Connection } from "./connection.ts";
import { type HostModel } from "./providers/host.ts";
import type { Environment, ModelSetting } from "./settings.ts";
interface ConnectOptions {
    /** Present inside OpenClaw. */
    host?: HostModel;
    environment?: Environment;
    backoffMs?: number;
}
/** Nothing for "none", or for no setting outside OpenClaw. No SDK is loaded, and nothing sent, until the first call. */
export declare function connectModel(setting: ModelSetting | undefined, options?: ConnectOptions): Connection | undefined;
export {};

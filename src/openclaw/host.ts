import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import type { Host } from "../operations/host.ts";
import { send } from "./outbound.ts";

export function hostOf(api: OpenClawPluginApi): Host {
  return { send: (message) => send(api, message) };
}

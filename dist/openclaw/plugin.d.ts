import { type OpenClawPluginDefinition } from "openclaw/plugin-sdk/plugin-entry";
declare const plugin: OpenClawPluginDefinition;
export default plugin;

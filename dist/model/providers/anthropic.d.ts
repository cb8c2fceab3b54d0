import type { Endpoint, Provider } from "../provider.ts";
export declare function anthropicProvider(endpoint: Endpoint): Provider;

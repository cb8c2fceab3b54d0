import { type Endpoint, type Provider } from "../provider.ts";
export declare function openaiProvider(endpoint: Endpoint): Provider;

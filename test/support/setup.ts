import "./loopback-only.ts";
import fc from "fast-check";

fc.configureGlobal({ seed: 20261220, numRuns: 100 });

// A developer's own keys must never turn a test into a paid call.
for (const name of Object.keys(process.env)) if (/^(OPENAI|ANTHROPIC|NARRATIVE)_/.test(name)) delete process.env[name];

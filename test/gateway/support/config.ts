import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { SLACK_GUEST, SLACK_OWNER, SLACK_TOKENS } from "./slack.ts";
import { BOT_TOKEN, GUEST, OWNER } from "./telegram.ts";

export const TOKEN = "test-gateway-token";

const SLACK_CHANNEL = {
  enabled: true,
  mode: "socket",
  ...SLACK_TOKENS,
  dmPolicy: "allowlist",
  allowFrom: [SLACK_OWNER, SLACK_GUEST],
  commands: { native: true },
  streaming: { mode: "off" },
};

/** The user's home, keys and settings stay out. Only npm's own go in, to install the plugin's dependencies. */
export function environmentFor(home: string) {
  const npm = (key: string) => execFileSync("npm", ["config", "get", key], { encoding: "utf8" }).trim();
  return {
    PATH: process.env.PATH,
    NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
    npm_config_userconfig: npm("userconfig"),
    npm_config_registry: npm("registry"),
    npm_config_cache: npm("cache"),
    npm_config_prefer_offline: "true",
    HOME: home,
    TMPDIR: home,
    OPENCLAW_HOME: home,
    OPENCLAW_STATE_DIR: join(home, "state"),
    NO_COLOR: "1",
  };
}

/** Everything that would reach outside the machine is off, or aimed at a mock. */
export function configFor({ port, home, workspace, modelUrl, telegramUrl }) {
  const readers = [`${OWNER}`, `${GUEST}`];
  return {
    gateway: { mode: "local", bind: "loopback", port, auth: { mode: "token", token: TOKEN } },
    update: { checkOnStart: false },
    telemetry: { enabled: false },
    discovery: { mdns: { mode: "off" } },
    browser: { enabled: false },
    logging: { file: join(home, "openclaw.log") },
    tools: { profile: "coding", web: { search: { enabled: false }, fetch: { enabled: false } } },
    models: {
      mode: "replace",
      catalogRefresh: { enabled: false },
      providers: {
        mock: {
          baseUrl: modelUrl,
          apiKey: "x",
          api: "openai-completions",
          models: [{ id: "m", name: "m", contextWindow: 200_000, maxTokens: 16_000 }],
        },
      },
    },
    agents: { defaults: { workspace, model: { primary: "mock/m" }, skipBootstrap: true, heartbeat: { every: "0m" } } },
    memory: { search: { provider: "none" } },
    commands: { ownerAllowFrom: [`telegram:${OWNER}`], allowFrom: { telegram: readers } },
    channels: {
      telegram: {
        enabled: true,
        botToken: BOT_TOKEN,
        apiRoot: telegramUrl,
        dmPolicy: "allowlist",
        allowFrom: readers,
        streaming: { mode: "off" },
      },
    },
    plugins: {
      allow: ["telegram", "memory-core"],
      entries: { "memory-core": { config: { dreaming: { enabled: false } } } },
    },
  };
}

export function addSlack(config) {
  config.channels.slack = SLACK_CHANNEL;
  config.commands.ownerAllowFrom.push(`slack:${SLACK_OWNER}`);
  config.commands.allowFrom.slack = SLACK_CHANNEL.allowFrom;
}

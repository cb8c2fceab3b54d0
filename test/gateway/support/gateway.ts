import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, openSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startModelServer } from "../../support/model-server.ts";
import { freePort, until } from "./loopback.ts";
import { packPlugin, root, run } from "./package.ts";
import { SLACK_GUEST, SLACK_OWNER, SLACK_TOKENS, startSlack } from "./slack.ts";
import { BOT_TOKEN, GUEST, OWNER, startTelegram } from "./telegram.ts";

const OPENCLAW = join(root, "node_modules/openclaw/openclaw.mjs");
const SLACK_PLUGIN = "@openclaw/slack@2026.9.6";
const TOKEN = "test-gateway-token";
const START_MS = 480_000;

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
function environmentFor(home: string) {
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
function configFor({ port, home, workspace, modelUrl, telegramUrl }) {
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

/** A real OpenClaw gateway with its own state, the packed plugin installed, and mocks for the model, Telegram and Slack. */
export async function startGateway({ withSlack = true } = {}) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), "narrative-gateway-")));
  const workspace = join(home, "workspace");
  const output = join(home, "gateway.out");
  const [model, telegram, slack, port] = await Promise.all([
    startModelServer(() => "Nothing is scripted."),
    startTelegram(),
    startSlack(),
    freePort(),
  ]);
  const env = environmentFor(home);
  const url = `http://127.0.0.1:${port}`;
  const openclaw = (...args: string[]) => run(process.execPath, [OPENCLAW, ...args], { env, cwd: home });
  const log = () => readFileSync(output, "utf8");
  let child: ChildProcess | undefined;

  async function start() {
    const polls = telegram.state.polls;
    const connections = slack.state.connections;
    const file = openSync(output, "a");
    // Its own process group, so that its children end with it.
    child = spawn(process.execPath, [OPENCLAW, "gateway", "run"], {
      env,
      cwd: home,
      stdio: ["ignore", file, file],
      detached: true,
    });
    const ready = async () => {
      if (child?.exitCode !== null) throw new Error(`The gateway exited:\n${log()}`);
      const connected = telegram.state.polls > polls && (!withSlack || slack.state.connections > connections);
      return connected && (await fetch(`${url}/readyz`).catch(() => undefined))?.ok;
    };
    await until("the gateway", ready, START_MS);
  }

  async function stop(signal: NodeJS.Signals) {
    if (!child || child.exitCode !== null || child.signalCode) return;
    const exited = once(child, "exit");
    process.kill(-child.pid!, signal);
    await exited;
  }

  async function close() {
    await stop("SIGKILL");
    await Promise.all([telegram.close(), slack.close()]);
    if (process.env.KEEP_GATEWAY) console.log(`The gateway's state and log are in ${home}`);
    else rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    await model.close();
  }

  try {
    for (const folder of [env.OPENCLAW_STATE_DIR, workspace]) mkdirSync(folder);
    const config = configFor({ port, home, workspace, modelUrl: model.baseUrl, telegramUrl: telegram.url });
    const configFile = join(env.OPENCLAW_STATE_DIR, "openclaw.json");
    writeFileSync(configFile, JSON.stringify(config));
    const [tarball] = await Promise.all([packPlugin(home), withSlack && openclaw("plugins", "install", SLACK_PLUGIN)]);
    await openclaw("plugins", "install", `npm-pack:${tarball}`, "--force", "--accept-capabilities");
    if (withSlack) {
      // Only now: a host that sees Slack set up without its plugin starts an install of its own.
      const installed = JSON.parse(readFileSync(configFile, "utf8"));
      installed.channels.slack = SLACK_CHANNEL;
      installed.commands.ownerAllowFrom.push(`slack:${SLACK_OWNER}`);
      installed.commands.allowFrom.slack = SLACK_CHANNEL.allowFrom;
      writeFileSync(configFile, JSON.stringify(installed));
      Object.assign(env, { SLACK_API_URL: slack.apiUrl });
    }
    await start();
  } catch (error) {
    await close();
    throw error;
  }

  const request = (path: string, init: RequestInit = {}) =>
    fetch(`${url}${path}`, {
      ...init,
      headers: { authorization: `Bearer ${TOKEN}`, "content-type": "application/json" },
    });

  return {
    url,
    home,
    workspace,
    vault: join(workspace, "narrative"),
    model,
    telegram,
    get slack() {
      if (!withSlack) throw new Error('Slack is not installed. Put "Slack" in the name of a test that uses it.');
      return slack;
    },
    openclaw,
    request,
    log,
    close,
    async restart(signal: NodeJS.Signals = "SIGTERM") {
      await stop(signal);
      await start();
    },
    async invoke(tool: string, args: object) {
      const response = await request("/tools/invoke", { method: "POST", body: JSON.stringify({ tool, args }) });
      return { status: response.status, ...(await response.json()) };
    },
  };
}

export type Gateway = Awaited<ReturnType<typeof startGateway>>;

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, openSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startModelServer } from "../../support/model-server.ts";
import { addSlack, configFor, environmentFor, TOKEN } from "./config.ts";
import { freePort, until } from "./loopback.ts";
import { packPlugin, root, run } from "./package.ts";
import { startSlack } from "./slack.ts";
import { startTelegram } from "./telegram.ts";

const OPENCLAW = join(root, "node_modules/openclaw/openclaw.mjs");
const SLACK_PLUGIN = "@openclaw/slack@2026.9.6";
const START_MS = 480_000;

/** A real OpenClaw gateway with its own state, the packed plugin installed, and mocks for the model, Telegram and Slack. */
export async function startGateway({ withSlack = true, variables = {} } = {}) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), "narrative-gateway-")));
  const workspace = join(home, "workspace");
  const output = join(home, "gateway.out");
  const [model, telegram, slack, port] = await Promise.all([
    startModelServer(() => "Nothing is scripted."),
    startTelegram(),
    startSlack(),
    freePort(),
  ]);
  const env = { ...environmentFor(home), ...variables };
  const configFile = join(env.OPENCLAW_STATE_DIR, "openclaw.json");
  const url = `http://127.0.0.1:${port}`;
  const openclaw = (...args: string[]) => run(process.execPath, [OPENCLAW, ...args], { env, cwd: home });
  const log = () => readFileSync(output, "utf8");
  let child: ChildProcess | undefined;

  // Read first, since the host restores the previous file if its own keys are lost.
  function editConfig(change) {
    const config = JSON.parse(readFileSync(configFile, "utf8"));
    change(config);
    writeFileSync(configFile, JSON.stringify(config));
  }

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
    writeFileSync(configFile, JSON.stringify(config));
    const [tarball] = await Promise.all([packPlugin(home), withSlack && openclaw("plugins", "install", SLACK_PLUGIN)]);
    await openclaw("plugins", "install", `npm-pack:${tarball}`, "--force", "--accept-capabilities");
    if (withSlack) {
      // Only now: a host that sees Slack set up without its plugin starts an install of its own.
      editConfig(addSlack);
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
    editConfig,
    start,
    stop,
    pid: () => child?.pid,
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

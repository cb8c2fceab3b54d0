/**
 * A model on loopback, speaking OpenAI chat completions (streamed or not, with tool calls) and Anthropic messages.
 *
 *   const server = await modelServer((request) => ({ summary: request.data.passage.slice(0, 20) }));
 *   const narrative = await scratchNarrative({ model: server.setting });
 *
 *   const { model, server } = await scratchModel(inOrder(play.rateLimit(), play.cutOff(), { summary: "Done." }));
 *   expect(server.requests).toHaveLength(3);
 */
import "./loopback-only.ts";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { connectModel } from "../../src/model/connect.ts";
import { Model, type RunOptions } from "../../src/model/model.ts";
import type { ModelChoice } from "../../src/model/settings.ts";
import { Vault } from "../../src/vault/vault.ts";
import { answer, readRequest, sendJson } from "./model-protocols.ts";
import { type ModelRequest, type Script, turnOf } from "./model-script.ts";
import { scratchFolder } from "./scratch.ts";

export { byPurpose, inOrder, type ModelRequest, play, type Reply, type Script } from "./model-script.ts";

export const TEST_KEY = "test-key-0123456789";
const ROUTES = /^\/v1\/(chat\/completions|messages)(\?|$)/;

/** For a server that outlives one test. `close` throws the first error that the script threw. */
export async function startModelServer(script: Script) {
  const requests: ModelRequest[] = [];
  const scriptErrors: unknown[] = [];
  const http = createServer(async (incoming, response) => {
    if (!ROUTES.test(incoming.url!)) return sendJson(response, 404, { error: { message: "No such route." } });
    const body = await json(incoming).catch(() => undefined);
    if (!body) return response.destroy();
    try {
      const request = readRequest(incoming, body);
      answer(request, turnOf(await server.script(request, requests.push(request) - 1)), response);
    } catch (error) {
      scriptErrors.push(error);
      sendJson(response, 400, { error: { message: `The test's script threw: ${error}` } });
    }
  });
  await once(http.listen(0, "127.0.0.1"), "listening");
  const baseUrl = `http://127.0.0.1:${(http.address() as AddressInfo).port}/v1`;
  const server = {
    /** Ends in /v1, and serves both protocols. */
    baseUrl,
    /** The `model` setting that leads here. */
    setting: { provider: "openai", name: "test-model", apiKey: TEST_KEY, baseUrl } satisfies ModelChoice,
    requests,
    /** May be replaced in mid-test. */
    script,
    async close() {
      http.close().closeAllConnections();
      await once(http, "close");
      if (scriptErrors.length) throw scriptErrors[0];
    },
  };
  return server;
}

export type ModelServer = Awaited<ReturnType<typeof startModelServer>>;

/** A server that is closed when the test ends. */
export async function modelServer(script: Script) {
  const server = await startModelServer(script);
  onTestFinished(() => server.close());
  return server;
}

/** A `Model` over its own server and vault, for a feature tested below the operations. `newRun` makes another. */
export async function scratchModel(
  script: Script,
  options: Partial<RunOptions> & { setting?: Partial<ModelChoice> } = {},
) {
  const { setting, vault = new Vault(scratchFolder()), ...run } = options;
  const server = await modelServer(script);
  const connection = connectModel({ ...server.setting, ...setting }, { backoffMs: 1 })!;
  const newRun = (next: Partial<RunOptions> = {}) => new Model(connection, { vault, ...next });
  return { model: newRun(run), newRun, server, vault };
}

import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

export async function listen(handler?: RequestListener) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { server, port, url: `http://127.0.0.1:${port}`, close };
}

export async function freePort() {
  const { port, close } = await listen();
  await close();
  return port;
}

/** Polls until `look` finds something. The gateway answers in its own time, so there is no event to wait on. */
export async function until<T>(what: string, look: () => T | Promise<T>, patienceMs = 90_000) {
  for (const deadline = Date.now() + patienceMs; Date.now() < deadline; ) {
    const found = await look();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`Gave up waiting for ${what}`);
}

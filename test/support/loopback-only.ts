const LOOPBACK = new Set(["127.0.0.1", "localhost", "[::1]"]);

/** A `fetch` that refuses every address but this machine's, so that no test can reach a real provider. */
export function loopbackOnly(send: typeof fetch): typeof fetch {
  return async (target, options) => {
    const { protocol, hostname } = new URL(target instanceof Request ? target.url : target);
    if (/^https?:$/.test(protocol) && !LOOPBACK.has(hostname)) throw new Error(`Tests may not reach ${hostname}.`);
    return send(target, options);
  };
}

globalThis.fetch = loopbackOnly(globalThis.fetch);

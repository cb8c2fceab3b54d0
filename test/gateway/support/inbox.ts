import { until } from "./loopback.ts";

/** What one person receives from now on, out of all that a channel's mock is sent. */
export function inboxOf<Message extends { text: string }>(sent: Message[], isTheirs: (message: Message) => boolean) {
  const since = sent.length;
  const taken = new Set<Message>();
  const received = () => sent.slice(since).filter(isTheirs);

  /** The next message that fits, which no earlier call has returned. */
  async function next(fits: RegExp | ((message: Message) => boolean) = () => true, patienceMs?: number) {
    const matches = (message: Message) => (fits instanceof RegExp ? fits.test(message.text) : fits(message));
    const find = () => received().find((message) => !taken.has(message) && matches(message));
    const message = await until(`a message like ${fits}`, find, patienceMs).catch((error) => {
      throw new Error(`${error.message}. The chat holds: ${JSON.stringify(received().map(({ text }) => text))}`);
    });
    taken.add(message);
    return message;
  }

  return { received, next };
}

// Takes a list of steps in a vault, and tells of each that it has finished and of each message that it has sent.
import { Engine } from "../../src/operations/engine.ts";
import { moment, tell } from "./doom.ts";

const [vault, steps] = process.argv.slice(2);
let now = new Date();
const host = {
  async send(message) {
    moment("file");
    tell({ sent: message });
    moment("file");
  },
  removeCronJob: async () => {},
};
const engine = new Engine({ vault: vault!, settings: { model: "none" }, host: host as never, now: () => now });

for (const { operation, input, tick } of JSON.parse(steps!)) {
  if (tick) {
    now = new Date(tick.firedAt);
    await engine.takeTick(tick);
  } else {
    await engine.run(operation, input, { door: "cli", reader: "local", owner: true, folder: vault! });
  }
  tell({ finished: operation ?? "tick" });
}
await engine.close();

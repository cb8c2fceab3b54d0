// Takes up the job named on the command line, gets one step done, and hangs until it is killed.
import { JobQueue } from "../../src/jobs/queue.ts";
import { Vault } from "../../src/vault/vault.ts";

const [vault, id] = process.argv.slice(2);
await new JobQueue(new Vault(vault!), () => new Date()).run(id!, (_job, { progress }) => {
  progress({ step: "Counting", done: 1, total: 3 });
  console.log("running");
  return new Promise(() => {});
});

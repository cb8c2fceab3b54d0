import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { projectPath } from "./scratch.ts";

/** Starts the `narrative` bin, or another script. It is killed if it outlives the test. */
export function startCli(
  args: string[],
  { env = {}, cwd = undefined as string | undefined, script = "src/cli/bin.ts" } = {},
) {
  const child = spawn(process.execPath, [projectPath(script), ...args], { cwd, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]).then(
    ([stdout, stderr, [code]]) => ({ stdout, stderr, code: code as number | null }),
  );
  return { child, ended };
}

export const cli = (...args: Parameters<typeof startCli>) => startCli(...args).ended;

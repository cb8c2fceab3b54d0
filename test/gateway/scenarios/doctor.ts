import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readShelf, writeShelf } from "../../../src/pacing/shelf.ts";
import { Vault } from "../../../src/vault/vault.ts";
import type { Gateway } from "../support/gateway.ts";
import { GUEST } from "../support/telegram.ts";

export default function doctor(gateway: () => Gateway) {
  test("openclaw narrative doctor reaches the model, sees the tools, and mends a schedule in cron", async () => {
    const { workspace, invoke, telegram, model, openclaw } = gateway();
    writeFileSync(join(workspace, "ward.txt"), "The ward was quiet all night, and the lamp was never put out.\n");
    await invoke("narrative_import", { path: "ward.txt", title: "Ward Notes" });
    const guest = telegram.chat(GUEST);
    await guest.say('/read_schedule ward notes --cron "0 3 1 1 *"', /Ward Notes/);
    const vault = new Vault(gateway().vault);
    const shelf = readShelf(vault, `telegram:${GUEST}`);
    shelf.books.find(({ book }) => book === "ward-notes")!.schedule!.cron = "0 4 1 1 *";
    writeShelf(vault, shelf);
    model.script = () => ({ ready: true });

    // A chat that another scenario left unreachable would be a warning, and exit code 1.
    const { stdout } = await openclaw("narrative", "doctor", "--fix", "--probe", "--json").catch((failure) => failure);
    const report = JSON.parse(stdout);
    expect(report.checks.filter(({ checkId, status }) => checkId !== "host/schedules" && status !== "passed")).toEqual(
      [],
    );
    expect(report.fixed).toContainEqual(
      expect.objectContaining({ checkId: "host/schedules", message: expect.stringContaining('"0 3 1 1 *"') }),
    );
    expect(model.requests.at(-1)!.purpose).toBe("doctor-probe");
    expect((await guest.say("/read_status", /Ward Notes/)).text).not.toContain("cron job");
    await guest.say("/read_schedule remove ward notes", /Ward Notes/);
    await guest.say("/narrative bookmark ward-notes --clear", /no bookmark/);
  });
}

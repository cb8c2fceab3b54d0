import { contractText, reportJson } from "../../contracts/text.js";
import { defineOperation } from "../operation.js";
import { checkedContractInput, contractInput, usesModel } from "./input.js";
const contract = defineOperation({
    name: "contract",
    description: "Unit tests for a manuscript: a YAML contract says what each scene should change for the reader. The action is segment (divide into modules), parse (make a blank contract), infer (a model fills the blanks; costs a call a module, so estimate first), assess (PASS, WARN or FAIL, with a chart; verify has a model check the text) or sync (follow an edited manuscript).",
    input: contractInput,
    positional: ["action", "path"],
    examples: [
        "contract parse draft.md --out contract.yaml",
        "contract infer contract.yaml --estimate",
        "contract assess contract.yaml --verify",
        "contract assess contract.yaml --out report.json",
        "contract sync contract.yaml",
        "contract segment --book emma",
    ],
    tool: true,
    async job(given, context) {
        const input = checkedContractInput(given, context);
        if (!usesModel(input))
            return undefined;
        await (await import("./actions.js")).workFor(input, context);
        return `${input.verify ? "Verifying" : "Inferring"} a contract`;
    },
    async run(given, context) {
        const input = checkedContractInput(given, context);
        return (await import("./actions.js")).runContract(input, context);
    },
    render: (result, { format }) => result.action === "assess" && format === "json" ? reportJson(result.report) : contractText(result),
    files: (result) => (result.action === "assess" || result.action === "estimate" ? [] : [result.path]),
    exitCode: (result) => (result.action === "assess" && !result.ok ? 1 : 0),
});
export const contractsOperations = [contract];

import { flagOf } from "../cli/arguments.js";
import { summaryOf } from "../operations/operation.js";
export function overview(operations) {
    const own = operations.flatMap((operation) => operation.commands ?? []);
    return [
        ...operations.map((operation) => `/narrative ${operation.name}: ${summaryOf(operation)}`),
        ...own.map(({ name, description }) => `/${name}: ${description}`),
        "",
        'For more on one, say "/narrative help search". Or just ask in your own words.',
    ].join("\n");
}
/** `typed` is what stands before the arguments, such as `/narrative search`. */
export function helpFor(operation, typed) {
    const fields = Object.entries(operation.input.properties).map(([field, { description }]) => {
        const written = operation.positional?.includes(field) ? flagOf(field).toUpperCase() : `--${flagOf(field)}`;
        return `${written}: ${description ?? ""}`;
    });
    const examples = operation.examples.map((example) => `${typed}${example.slice(operation.name.length)}`);
    return [operation.description, "", ...fields, "", "For example:", ...examples].join("\n");
}

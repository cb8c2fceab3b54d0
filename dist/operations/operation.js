export function defineOperation(operation) {
    return operation;
}
export function summaryOf({ description }) {
    return description.split(/(?<=\.) /)[0] ?? description;
}

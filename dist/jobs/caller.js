export const APPROVALS = ["spoilers", "spend", "loss"];
/** True at a terminal or in a program, where the guard has no say. */
export const isLocal = ({ door }) => door === "cli" || door === "library";

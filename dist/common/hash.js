import { createHash } from "node:crypto";
/** In hexadecimal: all 64 digits, or the first few for a name. */
export const sha256 = (text, digits) => createHash("sha256").update(text).digest("hex").slice(0, digits);

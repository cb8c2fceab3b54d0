import { crc32, inflateRawSync } from "node:zlib";
import { NarrativeError } from "../../errors.js";
import { decode } from "./decode.js";
import { checkLimit } from "./limits.js";
import { damaged, needsPassword } from "./refusals.js";
const END_RECORD = Buffer.from("504b0506", "hex");
const ZIP64_END_RECORD = Buffer.from("504b0606", "hex");
const MEMBER_RECORD = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
/** Sizes and the offset, in the order in which a ZIP64 field gives those that the record does not hold. */
function widened(values, extra) {
    let at = 0;
    while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1)
        at += 4 + extra.readUInt16LE(at + 2);
    let taken = 0;
    return values.map((value) => value === IN_ZIP64_FIELD ? Number(extra.readBigUInt64LE(at + 4 + 8 * taken++)) : value);
}
function readDirectory(bytes) {
    const end = bytes.lastIndexOf(END_RECORD);
    if (end < 0)
        throw new Error("the directory is missing");
    let [count, at] = [bytes.readUInt16LE(end + 10), bytes.readUInt32LE(end + 16)];
    if (at === IN_ZIP64_FIELD) {
        const wide = bytes.lastIndexOf(ZIP64_END_RECORD, end);
        [count, at] = [Number(bytes.readBigUInt64LE(wide + 32)), Number(bytes.readBigUInt64LE(wide + 48))];
    }
    checkLimit("entries", count);
    const members = new Map();
    for (let index = 0; index < count; index++) {
        const record = bytes.subarray(at);
        if (record.readUInt32LE(0) !== MEMBER_RECORD)
            throw new Error("the directory is broken");
        const nameEnd = 46 + record.readUInt16LE(28);
        const extraEnd = nameEnd + record.readUInt16LE(30);
        const narrow = [24, 20, 42].map((field) => record.readUInt32LE(field));
        const [size = 0, packedSize = 0, offset = 0] = widened(narrow, record.subarray(nameEnd, extraEnd));
        const [encrypted, stored] = [(record.readUInt16LE(8) & 1) === 1, record.readUInt16LE(10) === 0];
        const name = record.toString("utf8", 46, nameEnd).replaceAll("\\", "/").normalize("NFC");
        members.set(name, { encrypted, stored, checksum: record.readUInt32LE(16), size, packedSize, offset });
        at += extraEnd + record.readUInt16LE(32);
    }
    return members;
}
function unpack(bytes, { offset, packedSize, size, stored, checksum }) {
    const start = offset + 30 + bytes.readUInt16LE(offset + 26) + bytes.readUInt16LE(offset + 28);
    const packed = bytes.subarray(start, start + packedSize);
    const content = stored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
    if (content.length !== size || crc32(content) !== checksum)
        throw new Error("a checksum is wrong");
    return content;
}
function orDamaged(read) {
    try {
        return read();
    }
    catch (cause) {
        throw cause instanceof NarrativeError ? cause : damaged("archive", cause);
    }
}
/**
 * A ZIP file, read in memory and only as far as it is asked for. A member's name is a key, never a path.
 * The zip libraries verify no checksum and go on inflating past a member's stated size, so zlib is used directly.
 */
export class Archive {
    #bytes;
    #members;
    #unpacked = 0;
    constructor(bytes) {
        this.#bytes = bytes;
        this.#members = orDamaged(() => readDirectory(bytes));
        if (this.#members.values().some((member) => member.encrypted))
            throw needsPassword();
    }
    get names() {
        return [...this.#members.keys()];
    }
    async text(name) {
        const member = this.#members.get(name);
        if (!member)
            return undefined;
        this.#unpacked += member.size;
        checkLimit("unpacked", this.#unpacked);
        return (await decode(orDamaged(() => unpack(this.#bytes, member)))).text;
    }
}

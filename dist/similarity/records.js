export function mapValues(record, make) {
    return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, make(value, key)]));
}

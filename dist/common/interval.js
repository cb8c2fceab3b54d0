const Z_95 = 1.96;
/** Wilson's 95% interval for the share that `right` is of `total`, to four places. */
export function wilsonInterval(right, total) {
    const reach = Z_95 * Math.sqrt((right * (total - right)) / (total || 1) + Z_95 ** 2 / 4);
    const bound = (offset) => Number(Math.max(0, (right + Z_95 ** 2 / 2 + offset) / (total + Z_95 ** 2)).toFixed(4));
    return [bound(-reach), bound(reach)];
}

export function describeProgress({ step, done = 0, total }) {
    return total ? `${step}… ${done}/${total}` : `${step}…`;
}

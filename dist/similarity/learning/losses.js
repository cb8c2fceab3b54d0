import { jit, nn, numpy as np, valueAndGrad } from "@jax-js/jax";
import { mapValues } from "../records.js";
import { forward, tensorsOf } from "./network.js";
const MARGIN = 0.2;
const TEMPERATURE = 0.1;
/** As in Wang and others, "Multi-Similarity Loss with General Pair Weighting", but with a gentler slope for negatives. */
const MULTI = { positiveSlope: 2, negativeSlope: 20, threshold: 0.5, mining: 0.1 };
const picked = (all, mask) => all.mul(mask).sum(-1, { keepdims: true });
const LOSS_BY_ANCHOR = {
    triplet: ({ all, own }) => nn.relu(picked(all, own("far").sub(own("near"))).add(MARGIN)),
    infonce: ({ all, own }) => picked(nn.logSoftmax(all.div(TEMPERATURE), -1), own("near")).neg(),
    "multi-similarity"({ all, own }) {
        const { positiveSlope, negativeSlope, threshold, mining } = MULTI;
        const near = picked(all.ref, own("near"));
        // Only negatives that come near the positive count.
        const hard = np.where(np.greater(all.ref, near.ref.sub(mining)), np.subtract(1, own("near")), 0);
        const pushed = np.log1p(picked(np.exp(all.sub(threshold).mul(negativeSlope)), hard)).div(negativeSlope);
        return nn.softplus(near.sub(threshold).mul(-positiveSlope)).div(positiveSlope).add(pushed);
    },
};
/** `vectors` holds the anchors, then their closer stories, then their farther ones. */
export function lossOf(loss, vectors) {
    const size = (vectors.shape[0] ?? 0) / 3;
    const all = np.matmul(vectors.ref.slice([0, size]), vectors.slice([size, 3 * size]).transpose());
    const own = (which) => {
        const mask = new Float32Array(size * 2 * size);
        for (let row = 0; row < size; row++)
            mask[row * 2 * size + row + (which === "far" ? size : 0)] = 1;
        return np.array(mask, { shape: [size, 2 * size] });
    };
    return LOSS_BY_ANCHOR[loss]({ all, own }).mean();
}
export function objectiveOf(design, loss) {
    const compiled = jit(valueAndGrad((tensors, batch) => lossOf(loss, forward(design, tensors, batch))));
    return {
        at(parameters, batch) {
            const [value, gradients] = compiled(tensorsOf({ design, parameters }), batch);
            return { loss: value.item(), gradients: mapValues(gradients, (tensor) => Float32Array.from(tensor.dataSync())) };
        },
        dispose: () => compiled.dispose(),
    };
}

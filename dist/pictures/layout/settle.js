const STEP = 10;
const ROUNDS = 4;
const REACH = 90;
const GAP = 5;
const ELBOW_ROOM = 34;
// Costs are in squared pixels away from the wish.
const LINE_THROUGH_COST = 4500;
const CROWDING_COST = 5;
/** The clear space between two claims; negative where they overlap. */
function clearance(one, at, other, otherAt) {
    return Math.max(Math.abs(at.x - otherAt.x) - one.halfWidth - other.halfWidth, at.y - one.above - otherAt.y - other.below, otherAt.y - other.above - at.y - one.below);
}
/** How badly a line runs over a claim: through the disc, it would seem to end there. */
function intrusion(from, to, claim, at) {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const length = Math.sqrt(dx * dx + dy * dy) || 1;
    const along = ((at.x - from.x) * dx + (at.y - from.y) * dy) / length;
    if (along < 0 || along > length)
        return 0;
    const aside = ((at.y - from.y) * dx - (at.x - from.x) * dy) / length;
    if (Math.abs(aside) < claim.above + GAP)
        return 1;
    const halfLabel = (claim.below - claim.above) / 2;
    const fromLabel = Math.abs(aside + ((claim.above + halfLabel) * dx) / length);
    return fromLabel < (claim.halfWidth * Math.abs(dy) + halfLabel * Math.abs(dx)) / length ? 0.3 : 0;
}
function intrusions(claims, links, places, index) {
    let total = 0;
    for (const { a, b, weight } of links) {
        const [from, to] = [places[a], places[b]];
        if (!from || !to)
            continue;
        const [first, last] = a === index || b === index ? [0, claims.length - 1] : [index, index];
        for (let other = first; other <= last; other++) {
            const at = places[other];
            if (at && other !== a && other !== b)
                total += (1 + 2 * weight) * intrusion(from, to, claims[other], at);
        }
    }
    return total;
}
/** The cost of a spot before lines are considered; infinite where it overlaps another claim. */
function roomCost(claims, places, index, spot) {
    const claim = claims[index];
    let cost = (spot.x - claim.wish.x) ** 2 + (spot.y - claim.wish.y) ** 2;
    for (let other = 0; other < claims.length; other++) {
        const at = places[other];
        if (!at || other === index)
            continue;
        const clear = clearance(claim, spot, claims[other], at);
        if (clear < GAP)
            return Number.POSITIVE_INFINITY;
        cost += CROWDING_COST * Math.max(0, ELBOW_ROOM - clear) ** 2;
    }
    return cost;
}
function spotsFor({ halfWidth, above, below }, frame, near) {
    const spots = [];
    for (let x = Math.ceil(halfWidth) + GAP; x <= frame.width - halfWidth - GAP; x += STEP) {
        for (let y = Math.ceil(above) + GAP; y <= frame.height - below - GAP; y += STEP) {
            if (!near || Math.hypot(x - near.x, y - near.y) <= REACH)
                spots.push({ x, y });
        }
    }
    return spots;
}
function move(claims, links, places, index, frame) {
    const options = spotsFor(claims[index], frame, places[index])
        .map((spot) => ({ spot, cost: roomCost(claims, places, index, spot) }))
        .filter(({ cost }) => Number.isFinite(cost))
        .sort((a, b) => a.cost - b.cost);
    let best = { spot: places[index], cost: Number.POSITIVE_INFINITY };
    for (const { spot, cost: least } of options) {
        if (least >= best.cost)
            break;
        places[index] = spot;
        const cost = least + LINE_THROUGH_COST * intrusions(claims, links, places, index);
        if (cost < best.cost)
            best = { spot, cost };
    }
    places[index] = best.spot;
}
/** A place for each claim, the first served first, so that no two overlap. One that finds no room gets none. */
export function settle(claims, links, frame) {
    const places = claims.map(() => undefined);
    for (let round = 0; round < ROUNDS; round++) {
        for (const index of claims.keys())
            move(claims, links, places, index, frame);
    }
    return places;
}

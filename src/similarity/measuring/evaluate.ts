import { NarrativeError } from "../../errors.ts";
import type { Watch } from "../../jobs/progress.ts";
import { clip } from "../../wording.ts";
import type { Method } from "../methods.ts";
import { seeded, shuffled } from "../random.ts";
import type { Provenance } from "../scorers.ts";
import { type Accuracy, accuracyOf, creditFor } from "./accuracy.ts";
import { type Baseline, baselinesOf } from "./baselines.ts";
import { identitiesOf, mapTriplets, storiesOf, type Triplet } from "./triplets.ts";

export interface Selection {
  sample?: number;
  seed: number;
  /** Such as `2/4`. */
  shard?: string;
}

export interface MethodRow extends Provenance {
  /** Triplets left out because the method was fitted on one of their stories. */
  fitted: number;
  /** Null when that leaves none. */
  result: Accuracy | null;
}

export interface Evaluation {
  triplets: number;
  methods: MethodRow[];
  baselines: { method: Baseline; result: Accuracy }[];
}

function shardOf(triplets: readonly Triplet[], shard: string): Triplet[] {
  const [part = 0, parts = 0] = /^(\d+)\/(\d+)$/.exec(shard.trim())?.slice(1).map(Number) ?? [];
  if (part < 1 || part > parts) {
    throw new NarrativeError(
      "invalid_input",
      `"${clip(shard, 20)}" is not a shard.`,
      "Give i/n, with i from 1 to n, such as 2/4.",
    );
  }
  const taken = triplets.filter((_, at) => at % parts === part - 1);
  if (!taken.length) throw new NarrativeError("invalid_input", `Shard ${shard} has no triplets.`, "Use fewer shards.");
  return taken;
}

/** The sample is drawn first, so that the shards of one seed make up one sample. */
export function selected(all: readonly Triplet[], { sample, seed, shard = "1/1" }: Selection): Triplet[] {
  return shardOf(sample === undefined ? all : shuffled(all, seeded(seed, "sample")).slice(0, sample), shard);
}

export function unseenBy({ fittedOn }: Method, triplets: readonly Triplet[]): readonly Triplet[] {
  const seen = new Set(fittedOn);
  return seen.size
    ? triplets.filter((triplet) => !identitiesOf(triplet).some((identity) => seen.has(identity)))
    : triplets;
}

async function measure(method: Method, triplets: readonly Triplet[], watch: Watch): Promise<MethodRow> {
  const unseen = unseenBy(method, triplets);
  const credits = await mapTriplets(unseen, watch, `Trying ${method.provenance().method} on`, async (triplet) =>
    creditFor((await method.decide(storiesOf(triplet))).choice, triplet.aIsCloser),
  );
  return {
    ...method.provenance(),
    fitted: triplets.length - unseen.length,
    result: unseen.length ? accuracyOf(credits) : null,
  };
}

export async function evaluate(
  methods: readonly Method[],
  all: readonly Triplet[],
  triplets: readonly Triplet[],
  watch: Watch,
): Promise<Evaluation> {
  const rows: MethodRow[] = [];
  for (const method of methods) rows.push(await measure(method, triplets, watch));
  const baselines = Object.entries(baselinesOf(all)).map(([method, choose]) => ({
    method: method as Baseline,
    result: accuracyOf(triplets.map((triplet) => creditFor(choose(triplet), triplet.aIsCloser))),
  }));
  return { triplets: triplets.length, methods: rows, baselines };
}

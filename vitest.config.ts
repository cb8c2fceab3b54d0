import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** The gateway's file takes as long as all the others together, so it starts first and they run beside it. */
class GatewayFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isGateway = ({ moduleId }: TestSpecification): number => Number(moduleId.endsWith("gateway.test.ts"));
    return (await super.sort(files)).sort((a, b) => isGateway(b) - isGateway(a));
  }
}

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    maxWorkers: Math.max(2, availableParallelism() - 1),
    sequence: { sequencer: GatewayFirst },
    // Generous, because speed is the bench's business: a busy machine must not fail a test.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

import { setTimeout } from "node:timers/promises";

/** How long any one condition may take. It is only reached by a test that fails. */
export const PATIENCE = Number(process.env.MDPM_TEST_PATIENCE_SECONDS ?? 240) * 1000;

/** Repeats an attempt until it stops throwing. */
export async function eventually<T>(attempt: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await setTimeout(250);
    }
  }
}

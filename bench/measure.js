import { spawnSync } from "node:child_process";
import { join } from "node:path";

// These make every Node process start more slowly, which would flatter the ratio to an empty one.
delete process.env.NODE_EXTRA_CA_CERTS;
delete process.env.NODE_OPTIONS;

/** Runs one process to its end, and fails unless it exits with one of `codes`. */
export function run(command, args, { codes = [0], ...options } = {}) {
  const result = spawnSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 30, ...options });
  if (!codes.includes(result.status)) {
    throw new Error(`${command} ${args.slice(0, 3).join(" ")} failed: ${result.error ?? result.stderr.slice(-500)}`);
  }
  return result;
}

/**
 * The shortest wall time of each job, in seconds. The jobs take turns, so that a busy moment does not fall on one
 * alone. A job's `prepare` is not timed.
 */
export function fastestTimes(jobs) {
  const best = {};
  const rounds = Math.max(...Object.values(jobs).map((job) => job.runs));
  for (let round = 0; round < rounds; round++) {
    for (const [name, { runs, prepare, work }] of Object.entries(jobs)) {
      if (round >= runs) continue;
      prepare?.();
      const start = performance.now();
      work();
      best[name] = Math.min(best[name] ?? Infinity, (performance.now() - start) / 1000);
    }
  }
  return best;
}

/** The peak resident memory of a Node program, in MB. */
export function peakMemory(args, options) {
  const probe = join(import.meta.dirname, "report-memory.cjs");
  const { output } = run(process.execPath, ["--require", probe, ...args], { ...options, stdio: Array(4).fill("pipe") });
  return (Number(output[3]) * 1024) / 1e6;
}

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";

export const BIN = join(import.meta.dirname, "../bin/jldoc-migrate.js");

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

/** Runs a process for each list of arguments, all at once. */
export async function runTogether(command, argumentLists, options) {
  const ends = argumentLists.map((args) => once(spawn(command, args, { stdio: "ignore", ...options }), "exit"));
  if ((await Promise.all(ends)).some(([status]) => status !== 0)) throw new Error(`${command} failed`);
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

/**
 * The median wall time of each job, in seconds. The jobs take turns, so that a busy moment does not fall on one
 * alone. A job's `prepare` is not timed.
 */
export async function medianTimes(jobs) {
  const times = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  const rounds = Math.max(...Object.values(jobs).map((job) => job.runs));
  for (let round = 0; round < rounds; round++) {
    for (const [name, { runs, prepare, work }] of Object.entries(jobs)) {
      if (round >= runs) continue;
      prepare?.();
      const start = performance.now();
      await work();
      times[name].push((performance.now() - start) / 1000);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

/** The peak resident memory of a Node program, in MB. */
export function peakMemory(args, options) {
  const probe = join(import.meta.dirname, "report-memory.cjs");
  const { output } = run(process.execPath, ["--require", probe, ...args], { ...options, stdio: Array(4).fill("pipe") });
  return (Number(output[3]) * 1024) / 1e6;
}

export const ratio = (a, b) => (a / b).toFixed(a < b ? 2 : 1);

export function printRow(name, seconds, remark = "") {
  console.log(`${name.padEnd(30)}${seconds.toFixed(3).padStart(8)} s  ${remark}`.trimEnd());
}

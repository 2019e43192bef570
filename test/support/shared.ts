import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe } from "vitest";
import { describeSkipped } from "./programs.js";

export const projectRoot = resolve(import.meta.dirname, "../..");
export const sharedPath = (...parts) => resolve(projectRoot, "../shared", ...parts);
const hasShared = existsSync(sharedPath("data"));

/** A suite over the real data, which says that it is skipped where that data is absent. */
export function describeShared(name, body) {
  if (hasShared) describe(name, body);
  else describeSkipped(name, "../shared is absent");
}

export const readJsonLines = (...parts) =>
  readFileSync(sharedPath(...parts), "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

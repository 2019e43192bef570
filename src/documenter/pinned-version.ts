import type { Files } from "../core/files.js";
import { join } from "../core/paths.js";
import { ifSound } from "../julia/errors.js";

/** `Documenter = "0.27, 1"`. The same key under `[deps]` has a UUID, which this does not match. */
const COMPAT_ENTRY = /^\s*Documenter\s*=\s*"((?![\da-f]{8}-)[^"]*)"/m;
/** The version in Documenter's entry of a manifest. */
const MANIFEST_ENTRY = /^\[\[(?:deps\.)?Documenter\]\]\r?\n(?:\w.*\r?\n)*?version = "([^"]*)"/m;
/** A range that reaches version 1: `1`, `~1.3`, `0.27 - 1`, `>= 0.27`. */
const REACHES_1 = /(?:^|[\s^~=-])[1-9]|>|≥/;

/** Whether the environment in `folder` holds Documenter to a version before 1. */
export function isHeldBefore1(folder: string, files: Files): boolean {
  const textOf = (name: string) => ifSound(() => files.read(join(folder, name))) ?? "";
  const bound = COMPAT_ENTRY.exec(textOf("Project.toml"))?.[1] ?? MANIFEST_ENTRY.exec(textOf("Manifest.toml"))?.[1];
  return bound !== undefined && !bound.split(",").some((range) => !range.includes("<") && REACHES_1.test(range));
}

import { UsageError } from "../core/errors.js";
import type { Files } from "../core/files.js";
import { findManuals } from "../sphinx/discover.js";
import { type LoadOptions, parsePage } from "../sphinx/project.js";

/** Which roles exist depends on conf.py and the configuration, so the option is tried out on each manual. */
export function checkDefaultRole(paths: readonly string[], files: Files, options: LoadOptions): void {
  const { defaultRole } = options;
  if (!defaultRole) return;
  const isKnown = findManuals(paths, files, []).map(({ root, config }) => {
    const { diagnostics } = parsePage("`x`\n", { ...config, defaultRole }, options, { file: root });
    return !diagnostics.some(({ rule, file }) => rule === "unknown-role" && file === root);
  });
  if (isKnown.length === 0 || isKnown.includes(true)) return;
  throw new UsageError(
    `unknown default role "${defaultRole}"; use one such as code, math or any, or map it under [roles] in .jldoc-migrate.toml`,
  );
}

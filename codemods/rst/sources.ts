import type { Diagnostic } from "../../src/core/diagnostic.js";
import type { Files } from "../../src/core/files.js";
import { withRead } from "../../src/core/overlay.js";
import { extname } from "../../src/core/paths.js";
import { defaultConfig } from "../../src/sphinx/config.js";
import { findManuals, type Manual } from "../../src/sphinx/discover.js";
import { parsePage, sourcePath } from "../../src/sphinx/project.js";

/** The RST files that a run was asked for, as their conf.py describes them. */
export interface RstSources {
  paths: string[];
  /** Reads those files in their `source_encoding`. */
  files: Files;
  diagnostics: Diagnostic[];
  has(path: string): boolean;
  /** A default role that is set outside the file itself: by conf.py, its `rst_prolog`, or an included file. */
  defaultRoleOf(path: string, text: string): string | undefined;
}

export function isRst(path: string): boolean {
  return defaultConfig.sourceSuffixes.includes(extname(path).toLowerCase());
}

export function findRstSources(paths: readonly string[], files: Files): RstSources {
  const diagnostics: Diagnostic[] = [];
  const manuals = new Map<string, Manual>();
  for (const manual of findManuals(paths, files, diagnostics)) {
    for (const path of manual.requested) manuals.set(path, manual);
  }
  return {
    paths: [...manuals.keys()],
    files: withRead(files, (path, encoding) => files.read(path, encoding ?? manuals.get(path)?.config.sourceEncoding)),
    // Most settings bear on a conversion only.
    diagnostics: diagnostics.filter(({ rule }) => rule !== "computed-setting"),
    has: (path) => manuals.has(path),
    defaultRoleOf(path, text) {
      const manual = manuals.get(path);
      return manual && (configuredRole(manual) ?? includedRole(path, text, manual, files));
    },
  };
}

const ROLE_DIRECTIVE = /^[ \t]*\.\. +default-role ?:: +(\S+)/im;

function configuredRole({ config }: Manual): string | undefined {
  const isComputed = config.settings.has("default_role") && config.settings.get("default_role") === undefined;
  // A role that only Python could name is still a role.
  return isComputed ? "any" : config.defaultRole || ROLE_DIRECTIVE.exec(config.prolog?.text ?? "")?.[1];
}

function includedRole(path: string, text: string, manual: Manual, files: Files): string | undefined {
  if (!/include ?::/i.test(text + (manual.config.prolog?.text ?? ""))) return undefined;
  let role: string | undefined;
  const readFile = (name: string, _: string, encoding = manual.config.sourceEncoding) => {
    const included = sourcePath(name, path, manual);
    const content = files.read(included, encoding);
    role ??= ROLE_DIRECTIVE.exec(content)?.[1];
    return { path: included, text: content };
  };
  parsePage(text, manual.config, {}, { file: path, readFile });
  return role;
}

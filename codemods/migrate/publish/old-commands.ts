import { reporter } from "../../../src/core/diagnostic.js";
import { toLf } from "../../../src/core/edits.js";
import { excerpt } from "../../../src/core/excerpt.js";
import { isInside, relative } from "../../../src/core/paths.js";
import { migrateRules } from "../rules.js";
import { textOrNothing } from "../search.js";
import type { Migration, SitePlan } from "../source.js";

/** `.github/workflows/ci.yml`, `.travis.yml`, `tox.ini`, `scripts/docs.sh`, a Makefile, or a page that tells how to build. */
const RUNS_COMMANDS =
  /^(?:\.[\w-]+|ci)\/.*\.ya?ml$|^[^/]+\.ya?ml$|^(?:tox\.ini|Jenkinsfile|justfile)$|\.sh$|(?:^|\/)(?:Makefile|make\.bat)$|^(?:docs?\/)?(?:readme|contributing)[^/]*$/i;
/** `builddoc` or `bin/make-docs` may be a script. `LICENSE` and `.gitignore` are none. */
const WITHOUT_SUFFIX = /(?:^|\/)[a-z][\w-]*$/;
const NOT_OURS = /(?:^|\/)(?:deps|vendor|external|third_party|node_modules)\//;

/** Reports each line of CI, of a script or of the README that still runs the old tool. */
export function reportOldCommands({ oldCommand, obsolete = [] }: SitePlan, { layout, files, outcome }: Migration) {
  if (!oldCommand) return;
  const report = reporter(migrateRules, outcome.diagnostics);
  const top = files.repository?.(layout.root)?.root ?? layout.root;
  const own = files.list(layout.root).filter((path) => !NOT_OURS.test(relative(layout.root, path)));
  const shared = top === layout.root ? [] : files.list(`${top}/.github`);
  const gone = new Set(obsolete);
  for (const file of [...own, ...shared]) {
    const isShared = !isInside(layout.root, file);
    const name = relative(isShared ? top : layout.root, file);
    const runsCommands = RUNS_COMMANDS.test(name);
    if (gone.has(file) || files.isIgnored(file) || !(runsCommands || WITHOUT_SUFFIX.test(name))) continue;
    const text = toLf(textOrNothing(file, files));
    if (!runsCommands && !text.startsWith("#!")) continue;
    // In a repository of several packages, the step may build another's manual.
    if (isShared && !text.includes(relative(top, layout.root))) continue;
    for (const [index, line] of text.split("\n").entries()) {
      const column = /^\s*(?:#|-?\s*name:|@?echo )/.test(line) ? -1 : line.search(oldCommand);
      if (column < 0) continue;
      report(
        "old-build-step",
        { file, line: index + 1, column: column + 1 },
        `this serves the old documentation: ${excerpt(line.trim())}`,
      );
    }
  }
}

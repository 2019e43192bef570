import { dirname, join, relative } from "../../src/core/paths.js";
import { amend } from "./changes.js";
import { fileAddress } from "./publish/repository.js";
import { textOrNothing } from "./search.js";
import type { Migration } from "./source.js";

/** What GitHub shows beside the code: `README`, `CONTRIBUTING.md`, `NEWS.rst` or `.github/SUPPORT.md`. */
const FRONT_PAGE = /^(?:\.github\/)?(?:readme(?:\.txt)?|[^/]+\.(?:md|markdown|re?st))$/i;
/** The address in `](doc/use.rst)`, `[use]: ./doc/use.rst`, `href="doc/use.rst"` or `<doc/use.rst>`. */
const LOCAL_LINK = /(?<=\]\(|\]: +|href="|<)[^\s()<>"#:]+/g;
/** `https://github.com/Owner/Kelp.jl/blob/main/doc/use.rst`, less the full stop of its sentence. */
const GITHUB_LINK = /https:\/\/github\.com\/[^\s()<>"'`#?]*\w/g;

/** Points the links of the README and its like at the new places of pages that have moved. `gone` is removed. */
export function followMovedPages(moves: ReadonlyMap<string, string>, gone: ReadonlySet<string>, migration: Migration) {
  const { layout, files, repository } = migration;
  const onGitHub = new Map<string, string>();
  for (const [from, to] of moves) {
    if (repository) onGitHub.set(fileAddress(repository, from, "blob"), fileAddress(repository, to, "blob"));
  }
  for (const path of moves.size > 0 ? files.list(layout.root) : []) {
    if (gone.has(path) || !FRONT_PAGE.test(relative(layout.root, path)) || textOrNothing(path, files) === "") continue;
    const followed = (address: string) => {
      const moved = moves.get(join(dirname(path), address));
      return moved === undefined ? address : encodeURI(relative(dirname(path), moved));
    };
    amend(path, migration, (text) =>
      text.replace(LOCAL_LINK, followed).replace(GITHUB_LINK, (address) => onGitHub.get(address) ?? address),
    );
  }
}

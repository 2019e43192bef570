import type { Nodes } from "mdast";
import { isExternal } from "../../src/convert/inlines/files.js";
import { dirname, join, relative } from "../../src/core/paths.js";
import { nodesIn } from "../../src/markdown/walk.js";

export interface Relinking {
  /** The site's file that the links were written for. */
  from: string;
  /** The file that will show them. Documenter resolves a docstring's links from the page with its `@docs`. */
  to: string;
  /** The name of the docstring that has taken the place of the heading with this id. */
  successor(id: string): string | undefined;
}

/** Changes the links and the images below `root` so that they lead where they did. */
export function relink(root: Nodes, { from, to, successor }: Relinking): void {
  for (const node of nodesIn(root)) {
    if ((node.type !== "link" && node.type !== "image") || isExternal(node.url)) continue;
    const [, id = ""] = /^@ref (.+)$/.exec(node.url) ?? /\.md#(.+)$/.exec(node.url) ?? [];
    const name = successor(id);
    if (name !== undefined) node.url = `@ref ${name}`;
    else if (!node.url.startsWith("@") && dirname(from) !== dirname(to)) {
      node.url = relative(dirname(to), join(dirname(from), node.url)).replace(/^(?=@)/, "./");
    }
  }
}

/** `Base.:(*)` for the `@docs` line `Base.:(*)(::Tank, ::Int)`. */
export const withoutArguments = (line: string) => line.replace(/(?<![:.])\(.*/s, "");

import type { PhrasingContent } from "mdast";
import { toString as plainText } from "mdast-util-to-string";
import type { NavItem } from "../../src/documenter/make-file.js";

type Title = PhrasingContent[];

const OVERVIEW: Title = [{ type: "text", value: "Overview" }];

/**
 * A part of the sidebar that holds `children`. It never starts with its own name, as in "Layers > Layers", and is
 * never left with nothing to show. `titleOf` gives the title that a page shows by itself.
 */
export function sidebarGroup(
  title: Title,
  children: NavItem[],
  titleOf: (file: string) => Title | undefined,
): NavItem[] {
  const shown = children.filter((item) => "children" in item || !item.isHidden);
  const [first] = shown;
  if (!first) return children;
  const name = (words: Title | undefined) =>
    plainText(words ?? [])
      .trim()
      .toLowerCase();
  const firstTitle = first.title ?? ("file" in first ? titleOf(first.file) : undefined);
  if (name(firstTitle) !== name(title)) return [{ title, children }];
  if (shown.length === 1) return children;
  const renamed = "children" in first ? first.children : [{ ...first, title: OVERVIEW }];
  return [{ title, children: children.flatMap((item) => (item === first ? renamed : item)) }];
}

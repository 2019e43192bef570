import type { Link } from "mdast";
import { type Anchor, type Anchors, slugText } from "./anchors.js";
import { slugify } from "./slug.js";

/** What an `@ref` leads to. Documenter tries headings, then issue numbers, then docstrings. */
type Resolution = { name: string } & (
  | { kind: "heading"; anchor: Anchor }
  /** Several headings have the slug. That fails the build even if a docstring has the name too. */
  | { kind: "ambiguous"; anchors: readonly Anchor[] }
  | { kind: "issue" }
  /** No heading has the slug, so the link works only if the site shows a docstring of that name. */
  | { kind: "docstring" }
);

/** The name that Documenter looks up for a link, or nothing if it is no `@ref`. */
function refName({ url, children }: Link): string | undefined {
  const match = /^\s*@ref(\s.*)?$/.exec(url);
  if (!match) return undefined;
  const written = match[1]?.trim();
  if (written) {
    const title = /"(.+)"/.exec(written)?.[1];
    return title === undefined ? written : slugify(title);
  }
  const [first, ...rest] = children;
  return first?.type === "inlineCode" && rest.length === 0 ? first.value : slugify(slugText(children));
}

export function resolveRef(link: Link, anchors: Anchors): Resolution | undefined {
  const name = refName(link);
  if (name === undefined) return undefined;
  const [anchor, ...others] = anchors.get(name) ?? [];
  if (!anchor) return { name, kind: /#\d/.test(name) ? "issue" : "docstring" };
  return others.length > 0
    ? { name, kind: "ambiguous", anchors: [anchor, ...others] }
    : { name, kind: "heading", anchor };
}

import type { BlockContent, DefinitionContent, Literal, Parent } from "mdast";
import type { Location } from "../core/location.js";

/** `!!! note "Title"` and its indented body. */
export interface Admonition extends Parent {
  type: "admonition";
  category: string;
  /** Plain text. Where none is written, it is `defaultTitle(category)`. */
  title: string;
  children: (BlockContent | DefinitionContent)[];
}

/** A display formula: a `math` fence, or `$x$` at the start of a block. */
export interface DisplayMath extends Literal {
  type: "math";
}

/** A formula between even runs of backticks, or `$x$`. */
export interface InlineMath extends Literal {
  type: "inlineMath";
}

/** `$x` or `$(f(x))`: a Julia value where the author may have meant text. It can stand for a block too. */
export interface Interpolation extends Literal {
  type: "interpolation";
}

declare module "mdast" {
  interface BlockContentMap {
    admonition: Admonition;
    math: DisplayMath;
    interpolation: Interpolation;
  }
  interface PhrasingContentMap {
    inlineMath: InlineMath;
    interpolation: Interpolation;
  }
  interface RootContentMap {
    admonition: Admonition;
    math: DisplayMath;
    inlineMath: InlineMath;
    interpolation: Interpolation;
  }
  interface Data {
    /** The place in the source document that this node was converted from. */
    source?: Location;
  }
}

export type MdBlock = BlockContent | DefinitionContent;

export function defaultTitle(category: string): string {
  return category.charAt(0).toUpperCase() + category.slice(1);
}

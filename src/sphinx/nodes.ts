import type { Location } from "../core/location.js";
import type { BlockParent, Element, Inline, InlineParent, Literal } from "../rst/nodes.js";

export interface TocEntry {
  /** A page's name as written, a glob, an address, or `self`. */
  target: string;
  title?: string;
  at: Location;
}

export interface Toctree extends Element<"toctree"> {
  entries: TocEntry[];
  caption?: string;
  maxdepth?: number;
  glob: boolean;
  hidden: boolean;
  reversed: boolean;
}

/** The description of an API object, such as `.. function::`. `children` is its body. */
export interface ApiEntry extends BlockParent<"desc"> {
  /** Only where the directive names one. */
  domain?: string;
  objtype: string;
  signatures: string[];
  /** The names that the signatures define, each once, as qualified as they are written. */
  objects: string[];
  /** From `:module:`. */
  module?: string;
  noindex: boolean;
  /** For `autofunction` and kin, whose text is in the source code: the file, if one is named. */
  automatic?: { file?: string };
}

/** `module` and `currentmodule`. No name means no module. */
export interface ModuleSwitch extends Element<"module"> {
  name?: string;
  defines: boolean;
}

/** A directive of sphinx.ext.doctest. */
export interface TestBlock extends Literal<"test_block"> {
  kind: "doctest" | "testcode" | "testoutput" | "testsetup" | "testcleanup";
  groups: string[];
  hidden: boolean;
  /** The flags that `:options:` and `# doctest:` comments switch on. */
  flags: string[];
  /** A condition in Python. */
  skipif?: string;
}

export interface VersionNote extends BlockParent<"versionmodified"> {
  kind: "versionadded" | "versionchanged" | "deprecated" | "versionremoved";
  version: string;
}

/** `children` is the definition. */
export interface GlossaryEntry extends BlockParent<"glossary_entry"> {
  terms: Inline[][];
}

export interface Glossary extends Element<"glossary"> {
  children: GlossaryEntry[];
}

export interface Bibliography extends Element<"bibliography"> {
  files: string[];
  /** Whether works that nothing cites are listed too. */
  all: boolean;
}

export type XrefKind = "object" | "ref" | "numref" | "doc" | "term" | "eq" | "download" | "cite" | "any";

/** A reference that only the whole project can resolve. `value` is shown if the target gives no text of its own. */
export interface Xref extends Literal<"pending_xref"> {
  kind: XrefKind;
  domain?: string;
  target: string;
  /** Whether the author gave `value`, as in `text <target>`. */
  explicit: boolean;
  /** For a citation: what the sentence says of the work, before its mark. */
  naming?: "authors" | "all-authors" | "year";
  /** The other project that has the target, by its name in `intersphinx_mapping`, or "" if it is not named. */
  project?: string;
  /** With `project`: the target as written, which may also be a label of this manual. */
  localTarget?: string;
  /** For a Markdown link without text: its address, such as `page.md#heading`, which is tried before `target`. */
  address?: string;
}

declare module "../rst/nodes.js" {
  interface BlockNodes {
    toctree: Toctree;
    desc: ApiEntry;
    module: ModuleSwitch;
    test_block: TestBlock;
    versionmodified: VersionNote;
    glossary: Glossary;
    glossary_entry: GlossaryEntry;
    bibliography: Bibliography;
    /** Sets the language of the literal blocks that follow. */
    highlightlang: Literal<"highlightlang">;
    /** A directive that only steers Sphinx, such as `index`. `value` is its name. */
    build_hint: Literal<"build_hint">;
    centered: InlineParent<"centered">;
  }
  interface LiteralBlock {
    /** The options that number or stress its lines. */
    lineOptions?: string[];
  }
  interface InlineNodes {
    pending_xref: Xref;
  }
}

/**
 * New nodes go here. The tag keeps them out of the library's types, which hold only the ones above.
 * @internal
 */
declare module "../rst/nodes.js" {
  interface InlineNodes {
    /** One of sphinx-design's icons, by its name. */
    icon: Element<"icon"> & { name: string };
  }
}

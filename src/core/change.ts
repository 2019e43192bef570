import type { Diagnostic } from "./diagnostic.js";

/** A block of a converted page: where it starts in the source and in the result. */
export interface AlignedBlock {
  sourceLine: number;
  outputLine: number;
}

/** A new UTF-8 file. If a different file is there already, it is overwritten only by force. */
export interface Create {
  kind: "create";
  path: string;
  text: string;
  /** The file is binary, such as an image from a `data:` address, and `text` holds its bytes in base64. */
  encoding?: "base64";
  /** The page that this one was converted from. */
  from?: string;
  alignment?: AlignedBlock[];
}

/** New text for a file, which keeps its encoding and byte-order mark. */
export interface Edit {
  kind: "edit";
  path: string;
  text: string;
}

/** A `Create` that takes the place of `from`. Without `text`, the bytes move as they are. */
export interface Rename {
  kind: "rename";
  path: string;
  from: string;
  text?: string;
  alignment?: AlignedBlock[];
}

/** A byte-for-byte copy, such as an image that follows its page. */
export interface Copy {
  kind: "copy";
  path: string;
  from: string;
}

interface Delete {
  kind: "delete";
  path: string;
}

export type Change = Create | Edit | Rename | Copy | Delete;

/** A change as it is reported. */
export interface ChangeSummary {
  kind: Change["kind"];
  path: string;
  /** The file that it was converted, moved or copied from. */
  from?: string | undefined;
}

/** All that a codemod has to say. Nothing has been written yet. */
export interface Outcome {
  changes: Change[];
  diagnostics: Diagnostic[];
  /** The files that were examined, changed or not. */
  files: string[];
  /** A sentence that says what was recognised, such as "Found a Sphinx manual in doc." */
  found?: string | undefined;
  /** The changes belong together: if one cannot be made, none is. */
  allOrNothing?: boolean | undefined;
  /** What is left for a person to do, as lines of text. */
  nextSteps?: string[];
}

/** The result of a codemod on the text of one file. */
export interface Rewrite {
  text: string;
  diagnostics: Diagnostic[];
}

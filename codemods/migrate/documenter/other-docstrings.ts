import type { Root } from "mdast";
import { fence, paragraph, text } from "../../../src/convert/mdast.js";
import type { Create } from "../../../src/core/change.js";
import type { Files } from "../../../src/core/files.js";
import { join } from "../../../src/core/paths.js";
import { toJuliaMarkdown } from "../../../src/markdown/write/write.js";
import type { Verdict } from "./verdict.js";

export const OTHER_DOCSTRINGS = "other-docstrings.md";

/** A page for the docstrings that no page shows. */
export function otherDocstringsPage({ forecast, folder }: Verdict, files: Files): Create | undefined {
  const { unshown } = forecast;
  const path = join(folder, OTHER_DOCSTRINGS);
  if (unshown.length === 0 || files.kind(path) !== "missing") return undefined;
  const lines = new Set(unshown.map(({ line }) => line));
  const children: Root["children"] = [
    { type: "heading", depth: 1, children: [text("Other docstrings")] },
    paragraph([
      text("These docstrings appear nowhere else in the manual. Some may describe internals that can change."),
    ]),
    fence("@docs", [...lines].join("\n")),
  ];
  return { kind: "create", path, text: toJuliaMarkdown({ type: "root", children }) };
}

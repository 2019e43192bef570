import type { Directive } from "../../rst/extension.js";
import { splitTitle } from "../explicit-title.js";

export const toctree: Directive = {
  options: [
    "maxdepth",
    "caption",
    "name",
    "class",
    "glob",
    "hidden",
    "includehidden",
    "numbered",
    "titlesonly",
    "reversed",
  ],
  content: true,
  run({ at, options, content }) {
    const maxdepth = "titlesonly" in options ? 1 : Number(options.maxdepth);
    return [
      {
        type: "toctree",
        at,
        entries: content
          .filter(({ text }) => text.trim() && !/^\s*\.\. /.test(text))
          .map((line) => ({ ...splitTitle(line.text.trim()), at: line })),
        caption: options.caption || undefined,
        maxdepth: maxdepth > 0 ? maxdepth : undefined,
        glob: "glob" in options,
        hidden: "hidden" in options,
        reversed: "reversed" in options,
      },
    ];
  },
};

export const bibliography: Directive = {
  arguments: { required: 0, optional: 1, rest: true },
  options: "any",
  content: true,
  run: ({ at, arguments: [files = ""], options }) => [
    {
      type: "bibliography",
      at,
      files: files.split(/\s+/).filter(Boolean),
      all: "all" in options || "notcited" in options,
    },
  ],
};

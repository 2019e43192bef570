import fc from "fast-check";

const MARGINS = ["", "", "", "", " ", "  ", "   ", "    ", "\t", "> ", "- ", "-   ", "1. ", "10. ", "  - ", "    - "];
const BLOCK_LINES = [
  ...["", "", "", "", " ", "```", "```", "```jl", "```{.julia}", "````", "~~~", "$$", "---", "# w1_w2_w3"],
  ...[
    "!!! note",
    "!!! Tip: w1",
    "# w1(@id a)",
    "| `w1|w2` | w3 |",
    "> [!NOTE]",
    "| w1 | w2 |",
    "|-|:-|",
    "|---|---|",
    "[^1]: w3",
    "[ref]: https://e.org/a_b_c",
    "1990. w4",
  ],
];
const PHRASES = [
  ...["w1", "w2.", "W w3:", "w1_w2_w3", "w4_w5", "_w6_", "*w7*", "***w8***", "*", "`w1_w2*`", "``w3``", "`", "\\"],
  ...[
    "$5",
    "$w1$",
    "$w2",
    "--w3",
    "--",
    "https://e.org/w4_w5_w6",
    "[w7][ref]",
    '[w8](u.md "t")',
    "[w9] (w1)",
    "[w9] (https://e.org/a_b_c)",
    "[w9]\n(@ref)",
    "[",
    '"',
    "$",
    " ",
    "[w2_w3_w4](@ref w5_w6)",
    "w7_w8_w9(w1)",
  ],
];

const prose = fc.array(fc.constantFrom(...PHRASES), { minLength: 1, maxLength: 5 }).map((words) => words.join(" "));
const line = fc.tuple(fc.constantFrom(...MARGINS), fc.oneof(fc.constantFrom(...BLOCK_LINES), prose));

/** Lines of GitHub's and Julia's syntax in any order, so mostly broken. Words are `w1` to `w9`. */
export const markdownDocuments = fc
  .array(line, { minLength: 1, maxLength: 12, size: "max" })
  .map((lines) => lines.map(([margin, content]) => `${margin}${content}\n`).join(""));

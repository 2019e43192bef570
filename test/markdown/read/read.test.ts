import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FileError } from "../../../src/core/errors.js";
import { locator } from "../../../src/core/location.js";
import { fromJuliaMarkdown } from "../../../src/markdown/read/read.js";
import { toJuliaMarkdown } from "../../../src/markdown/write/write.js";
import { seeded } from "../../support/fuzz.js";
import {
  anyTree,
  br,
  code,
  em,
  heading,
  hostileText,
  link,
  list,
  note,
  p,
  quote,
  root,
  strong,
  table,
  tex,
  tt,
} from "../trees.js";

const read = (text) => fromJuliaMarkdown(text, { positions: false });
const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];
const value = (text) => ({ type: "interpolation", value: text });
const bullets = (spread, ...items) => list({ ordered: false, start: null, spread }, ...items);

describe("where Julia is not CommonMark", () => {
  test.each([
    ["a_b_c", [p("a", em("b"), "c")]],
    ["***a***", [p("***a***")]],
    ["*a\\*b*", [p(em("a\\"), "b*")]],
    ["`a` ``b`` ```c`", [p(tt("a"), " ", tex("b"), " ``", tt("c"))]],
    ["a -- \\< \\#", [p("a – \\< #")]],
    ["a\\\n# b", [p("a", br, "# b")]],
    ["[a] (b) ![c] (d)", [p("[a] (b) ", { type: "image", url: "d", alt: "c" })]],
    ["<x://a> <ftp://a>", [p("<x://a> ", link("ftp://a", "ftp://a"))]],
    ["costs $5, $x or $(f(x)) $", [p("costs ", value("5"), ", ", value("x"), " or ", value("f(x)"), " $")]],
    ["a $€ $:b $: $`c", [p("a ", value("€"), " ", value(":b"), " $: ", value("`c"))]],
    ["a $(make all) $(...) $1.5.2 $(b in c)", [p("a $(make all) $(...) $1.5.2 ", value("b in c"))]],
    ["a $**b**", [p("a $", strong("b"))]],
    ["a\n  ", [p("a")]],
    ["a\n\n  ", [p("a"), code("")]],
    ["$x$ starts", [{ type: "math", value: "x" }, p("starts")]],
    ["a\n7. b", [p("a"), list({ ordered: true, start: 7, spread: false }, "b")]],
    ["> a\nb", [quote("a"), p("b")]],
    ["- a\n\n\n- b", [bullets(false, "a"), bullets(false, "b")]],
    ["- a\r\n\r\n  b", [bullets(false, "a"), p("b")]],
    ["  ```\n  a\n  ```", [p(tt("a"))]],
    ["```julia a\nb\n``` c", [code("b", "julia", "a"), p("c")]],
    ["!!! note\n    a\n!!! Note", [note("Note", "a"), p("!!! Note")]],
    ["a|b\n---|:--\n`c\\|d`|", [table(["right", "left"], ["a", "b"], [tt("c|d"), []])]],
    ["\uFEFF# a\n## b ##", [p("\uFEFF# a"), heading(2, "b")]],
  ])("%j", (text, blocks) => {
    expect(read(text)).toEqual(root(...blocks));
  });
});

test("Julia 1.10 reads a link in spite of a gap before its address", () => {
  expect(fromJuliaMarkdown("[a] (b)", { positions: false, release: "1.10" })).toEqual(root(p(link("b", "a"))));
});

describe("positions", () => {
  const sourceOf = (text, { position }) => text.slice(position.start.offset, position.end.offset);

  test.each([
    ["inlineCode", "  * a\n\n    > b\n    > é `c` d\n", "`c`", 4, 9],
    ["link", "!!! note\r\n    a\r\n    [b\r\n    c](d)\r\n", "[b\r\n    c](d)", 3, 5],
    ["emphasis", "| a |\n|---|\n| \\| \\| *b* |\n", "*b*", 3, 9],
    ["strong", "[^1]: a\n\n    ## [**b**](c) ##\n", "**b**", 3, 9],
    ["code", "1. a\n   ```\n   b\n   ```\n\nc", "```\n   b\n   ```", 2, 4],
    ["code", "a\n\n    b\n\n\nc", "    b", 3, 1],
    ["listItem", "\n - a\n   b\n\n - c", "- a\n   b", 2, 2],
    ["text", "`a`\\* -- b`c`", "\\* -- b", 1, 4],
  ])("of %s in %j", (type, text, source, line, column) => {
    const node = descendants(fromJuliaMarkdown(text)).find((node) => node.type === type);
    expect(sourceOf(text, node)).toBe(source);
    expect(node.position.start).toMatchObject({ line, column });
  });
});

describe("hostile input", () => {
  const long = 100_000;

  test.each(["*a ", "**a _b ", "`", "` `` ", "[", "[a](", "![", "<", " $(", "\\", "~~~a\n", "$a \n\n", "a|\n", "a\r"])(
    "a long run of %j is read",
    (unit) => {
      const text = unit.repeat(long / unit.length);
      expect(fromJuliaMarkdown(text).children.at(-1).position.end.offset).toBeGreaterThanOrEqual(text.trimEnd().length);
    },
  );

  test.each([
    ["quotes", `a\n\n${">".repeat(long)}`],
    ["lists", `a\n\n${"- ".repeat(long)}`],
    ["links", `a\n\n${"[".repeat(long)}${"](a)".repeat(long)}`],
    ["a table of missing cells", `a\n\n${"|a".repeat(1000)}\n${"|---".repeat(1000)}\n${"|\n".repeat(1000)}`],
  ])("too much of %s is refused at its line", (_, text) => {
    const at = expect.objectContaining({ file: "/a.md", line: 3 });
    expect(() => fromJuliaMarkdown(text, { file: "/a.md" })).toThrow(
      expect.objectContaining({ rule: "limit-exceeded", at }),
    );
    expect(() => read(text)).toThrow(FileError);
  });
});

describe("fuzzing", () => {
  const { seed, numRuns } = seeded(300);
  const mutated = fc.tuple(anyTree, fc.nat(), fc.nat(5), hostileText(3)).map(([tree, place, cut, added]) => {
    const text = toJuliaMarkdown(tree);
    const offset = place % (text.length + 1);
    return text.slice(0, offset) + added + text.slice(offset + cut);
  });

  /** The nodes that are not within their parent and after the node before them, or whose line is not their offset's. */
  function misplaced(parent, locate) {
    let done = parent.position.start.offset;
    return (parent.children ?? []).flatMap((node) => {
      const { start, end } = node.position;
      const isInOrder = done <= start.offset && start.offset <= end.offset && end.offset <= parent.position.end.offset;
      done = end.offset;
      return isInOrder && locate(start.offset).line === start.line ? misplaced(node, locate) : [node];
    });
  }

  test.each([
    ["random", fc.oneof(hostileText(60), fc.string({ unit: "binary" }))],
    ["mutated", mutated],
  ])("%s text gives a tree with its positions in order", { timeout: 600_000 }, (_, texts) => {
    const property = fc.property(texts, (text) => {
      expect(misplaced(fromJuliaMarkdown(text), locator("", text))).toEqual([]);
    });
    fc.assert(property, { seed, numRuns });
  });
});

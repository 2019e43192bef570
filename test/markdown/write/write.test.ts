import { describe, expect, test } from "vitest";
import { writePage } from "../../../src/markdown/write/page.js";
import { toJuliaMarkdown } from "../../../src/markdown/write/write.js";
import {
  br,
  code,
  em,
  footnote,
  heading,
  image,
  link,
  list,
  note,
  p,
  quote,
  ref,
  root,
  strong,
  table,
  tex,
  tt,
} from "../trees.js";

const GUARD = "\u200B";

function expectWritten(blocks, text, losses = []) {
  const page = writePage(root(...[blocks].flat()));
  expect(page.text).toBe(`${text}\n`);
  expect(page.mismatches).toEqual([]);
  expect(page.losses.map(({ message }) => message)).toEqual(losses.map((loss) => expect.stringContaining(loss)));
}

describe("text that needs no escape", () => {
  test.each([
    "max_depth",
    "a * b * c, 2*n",
    "x[i] and f(x), [a], (b)",
    "C:\\Users and a \\ b",
    "a < b > c | d & e",
    "#1, 3.14, -1, +1, well-known!",
    "one ` tick",
    "line one\nline two",
  ])("%j", (text) => expectWritten(text, text));
});

describe("text that Julia would take for markup", () => {
  test.each([
    ["jl_atexit_hook", "jl\\_atexit_hook"],
    ["__init__", "\\_\\_init__"],
    ["2*n*m", "2\\*n*m"],
    ["$5 or 4$", "\\$5 or 4\\$"],
    ["--flag and ---", "\\--flag and \\-\\--"],
    ["`a`", "\\`a`"],
    ["[a] (b) and [^c]", "\\[a] (b) and \\[^c]"],
    ["\\* and \\<", "\\\\* and \\\\<"],
    ["ends in \\", `ends in \\${GUARD}`],
    ["# a", "\\# a"],
    ["- a", "\\- a"],
    ["1986. A year", "1986\\. A year"],
    ["!!! note", "\\!!! note"],
    ["***", "\\***"],
    ["> 1", `${GUARD}> 1`],
    ["~~~", `${GUARD}~~~`],
    ["<http://e.org>", `<${GUARD}http://e.org>`],
  ])("%j", (text, written) => expectWritten(text, written));

  test.each(["- b", "2. b", "# b", "> b", "!!! note", "~~~", "===", "|:-:|"])("a line break before %j", (line) => {
    expectWritten(`a\n${line}`, `a ${line}`);
  });
});

describe("inline markup", () => {
  test.each([
    ["emphasis and strong", p(em("a"), " ", strong("b")), "*a* **b**"],
    ["emphasis of a hyphen", p(em("-")), "*-*"],
    ["blanks at the edges of emphasis", p("a", em(" b "), "c"), "a *b* c"],
    ["emphasis around a star", p(em(tt("a*b"))), "_`a*b`_"],
    ["strong around a single star", p(strong("a*b")), "**a*b**"],
    ["strong inside emphasis", p(em(strong("a"))), "_**a**_"],
    ["emphasis inside emphasis", p(em("a ", em("b"))), "*a b*"],
    ["a star after emphasis", p(em("a"), "*"), "*a*\\*"],
    ["a mark that code would close", p("a_b ", tt("c_d")), "a\\_b `c_d`"],
    ["empty nodes", p("a", em(), tt(""), tex(" "), strong("")), "a"],
    ["code with backticks", p(tt("`a`"), " ", tt("a```b")), "``` `a` ``` `````a```b`````"],
    ["code over two lines", p(tt("a\n  b")), "`a b`"],
    ["formulas", p(tex("x_1"), " ", tex("a``b")), "``x_1`` ````a``b````"],
    ["a link that shows its address", p(link("https://e.org/a_b_c", "https://e.org/a_b_c")), "<https://e.org/a_b_c>"],
    ["an address that is no autolink", p(link("a.md", "a.md")), "[a.md](a.md)"],
    ["an address with a blank and a parenthesis", p(link("http://e.org/a b)", "c")), "[c](http://e.org/a%20b%29)"],
    ["a link within a heading's anchor", heading(2, link("@id a", link("@ref", tt("b")))), "## [[`b`](@ref)](@id a)"],
    ["a local address with a blank, which Documenter would not decode", p(link("a b.md", "c")), "[c](a b.md)"],
    ["a reference", p(link("@ref a", tt("a[i]"))), "[`a[i]`](@ref a)"],
    ["a link after an exclamation mark", p("Go!", link("u", "a")), "Go\\![a](u)"],
    ["a link that looks like a footnote", p(link("u", "^a")), `[${GUARD}^a](u)`],
    ["an image", p(image("a b.png", "x_y_z")), "![x_y_z](a b.png)"],
    ["a footnote before a colon", p(ref("1"), ": a"), `${GUARD}[^1]: a`],
    ["hard breaks", p(br, "a ", br, "\nb", br), "a\\\nb"],
  ])("%s", (_, block, text) => expectWritten(block, text));
});

describe("blocks", () => {
  const bullets = (...items) => list({ ordered: false }, ...items);
  test.each([
    ["a heading", heading(2, "a\nb #"), "## a b \\#"],
    ["code", code("a\n\nb", "jldoctest", "name"), "```jldoctest name\na\n\nb\n```"],
    ["code that holds a fence", code("```\na\n```"), "````\n```\na\n```\n````"],
    ["a backtick after the fence", code("a", "jldoctest;", "setup = `b`"), "~~~jldoctest; setup = `b`\na\n~~~"],
    ["a formula", { type: "math", value: "x" }, "```math\nx\n```"],
    ["HTML", { type: "html", value: "<hr>" }, "```@raw html\n<hr>\n```"],
    ["a quote", quote("a", "b"), "> a\n>\n> b"],
    ["a note with its default title", note("Note", "a", "b"), "!!! note\n    a\n\n    b"],
    ["a note with a title and no body", note('Say\n"a"'), '!!! note "Say "a""'],
    ["a footnote", footnote("1", "a\nb", "c"), "[^1]: a\n    b\n\n    c"],
    ["a footnote that starts with code", footnote("1", code("a")), "[^1]:\n    ```\n    a\n    ```"],
    ["a tight list", bullets("a\nb", ["c", bullets("d")]), "  * a\n    b\n  * c\n      * d"],
    ["a loose list", list({ spread: true }, "a", "b"), "  * a\n\n  * b"],
    ["a list that cannot be tight", bullets(["a", "b"], "c"), "  * a\n\n    b\n\n  * c"],
    ["an empty first item", bullets([], "a\nb"), "  *\n  * a\n   b"],
    ["numbers that pass 9", list({ ordered: true, start: 9 }, "a", "b\nc"), " 9. a\n10. b\n    c"],
    ["empty lines in code in a list", bullets(code("a\n\n\nb")), "  * ```\n    a\n\n    \n    b\n    ```"],
    [
      "a table",
      table([null, "right", "center"], ["人人", "b", ""], [tt("a|b"), "c"]),
      "| 人人   |   b |     |\n|:------ | ---:|:---:|\n| `a\\|b` |   c |     |",
    ],
  ])("%s", (_, block, text) => expectWritten(block, text));

  test("a page with nothing to show is empty", () => {
    expect(toJuliaMarkdown(root(" ", quote(), bullets(), table([])))).toBe("");
  });
});

describe("Julia 1.10 to 1.14 read it alike", () => {
  const bullets = (item) => list({ ordered: false }, item);
  const numbers = (item) => list({ ordered: true }, item);
  test.each([
    ["a line break in a link", p("a\n", link("u", "b\n", em("c\nd"))), "a\n[b *c d*](u)"],
    ["neighbouring lists", [bullets("a"), bullets("b"), bullets("c")], "  * a\n\n\n  + b\n\n\n  * c"],
    ["neighbouring numbered lists", [numbers("a"), numbers("b"), bullets("c")], "1. a\n\n\n1) b\n\n\n  * c"],
    ["a star at the end of a line", p("a *\nb*"), "a \\*\nb*"],
    ["rules", [p("___"), p("a\n***"), bullets("**")], "\\___\n\na ***\n\n  * \\**"],
    ["a mail address in angle brackets", p("<me@e.org>"), `<${GUARD}me@e.org>`],
    ["tildes that do not pair", p("~5 or ~6, y ~ x"), "~5 or ~6, y ~ x"],
    ["tildes in a bare address", p(link("http://e.org/~a/~b", "http://e.org/~a/~b")), "<http://e.org/~a/~b>"],
    ["an entity in an address", p(link("http://e.org?a&copy;b;c", "d")), "[d](http://e.org?a&copy%3Bb;c)"],
  ])("%s", (_, block, text) => expectWritten(block, text));

  test.each([
    [p("Fit y~x or z~x."), "Fit `y~x` or `z~x`.", ["y~x", "z~x"]],
    [p("~2.5 s, ", link("http://e.org/~a", "b")), "`~2.5` s, [b](http://e.org/~a)", ["~2.5"]],
    [p(em("~/a ", tt("b~"))), "*`~/a` `b~`*", ["~/a"]],
    [p("Box<T> &amp; <?a?>"), "Box`<T>` `&amp;` `<?a?>`", ["<T>", "&amp;", "<?a?>"]],
    [p("a\n<div b"), "a\n`<div` b", ["<div"]],
  ])("markup without an escape becomes code: %#", (block, text, losses) => expectWritten(block, text, losses));
});

describe("Documenter spoils $ and a backslash in an address", () => {
  test.each([
    ["https://e.org/$a\\b", "https://e.org/%24a%5Cb"],
    ["a.md#$b", "a.md#%24b"],
    ["@ref Base.:\\", "@ref Base.:\\"],
  ])("%s", (url, written) => expectWritten(p(link(url, "c")), `[c](${written})`));

  test("and does not decode a local path", () => {
    expectWritten(p(image("$a.png", "b")), "![b]($a.png)", ['rename "$a.png"']);
  });
});

describe("what Julia cannot say is a loss", () => {
  test.each([
    ["is not emphasised", p(em(tt("a*b_c"))), "`a*b_c`"],
    ["full-width", p(link("u", "[0, 1)")), "[［0, 1)](u)"],
    ["inside another link", p(link("u", "a ", link("v", "b"))), "[a b](u)"],
    ["percent-encoded", p(image("a).png", "b")), "![b](a%29.png)"],
    ["blanks at the edges", p("a", tt(" b")), "a `b`"],
    ["cannot have a title", p({ ...link("u", "a"), title: "b" }), "[a](u)"],
    ["strikethrough", p({ ...em("a"), type: "delete" }), "a"],
    ["not one word", p("a", ref("b-c")), "a[^b_c]"],
    ["became a space", heading(1, "a", br, "b"), "# a b"],
    ["level 7", heading(7, "a"), "###### a"],
    ["needs a row", table([], ["a"]), "| a   |\n|:--- |\n|     |"],
  ])("%s", (loss, block, text) => expectWritten(block, text, [loss]));
});

describe("sources", () => {
  const source = (line) => ({ file: "/a.rst", line, column: 1 });
  const from = (line, node) => ({ ...node, data: { source: source(line) } });

  test("a loss is at the nearest node that has one", () => {
    const { losses } = writePage(root(from(1, quote(from(5, p(tt(" a"))), p(tt(" b"))))));
    expect(losses.map((loss) => loss.source)).toEqual([source(5), source(1)]);
  });

  test("each top-level block is aligned with its line", () => {
    const { alignment } = writePage(root(from(1, p("a\nb")), "c", from(7, p()), from(9, code("d"))));
    expect(alignment).toEqual([
      { source: source(1), line: 1 },
      { source: source(9), line: 6 },
    ]);
  });
});

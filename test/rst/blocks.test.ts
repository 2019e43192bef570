import { describe, expect, test } from "vitest";
import { savedForms } from "../support/fixtures.js";
import { outline } from "./outline.js";

const VALID = {
  "sections nest by the first use of a style": [
    "Top\n===\n\nSub\n---\n\nNext\n====\n",
    "section(title('Top') section(title('Sub'))) section(title('Next'))",
  ],
  "an overline is a style of its own": ["===\nTop\n===\n\nSub\n===\n", "section(title('Top') section(title('Sub')))"],
  "a transition": ["a\n\n----\n\nb\n", "'a' transition() 'b'"],
  "a literal marker keeps one colon": ["Run::\n\n  f(x)\n    g\n", "'Run:' literal_block('f(x)\n  g')"],
  "a marker after a space keeps none": ["Run ::\n\n  f\n", "'Run' literal_block('f')"],
  "a quoted literal block": ["::\n\n> a\n> b\n", "literal_block('> a\n> b')"],
  "a doctest block": [">>> 1\n1\n", "doctest_block('>>> 1\n1')"],
  "a quote with its author": ["  Less.\n\n  -- Ann\n", "block_quote('Less.' attribution('Ann'))"],
  "nested lists": ["- a\n\n  * b\n- c\n", "bullet_list(list_item('a' bullet_list(list_item('b'))) list_item('c'))"],
  "roman numbers": ["(iv) a\n(v) b\n", "enumerated_list[start=4](list_item('a') list_item('b'))"],
  "an initial is no list": ["A. Turing\nwrote.\n", "'A. Turing\nwrote.'"],
  "a definition with a classifier": [
    "n : Int\n  Size.\n",
    "definition_list(definition_list_item(term('n') classifier('Int') definition('Size.')))",
  ],
  "a field": [":param x: one\n  two\n", "field_list(field(field_name('param x') field_body('one\ntwo')))"],
  "an option": [
    "-p N  Workers.\n",
    "option_list(option_list_item(option_group(option(option_string('-p') option_argument('N'))) description('Workers.')))",
  ],
  "a line block": ["| a\n|   b\n", "line_block(line('a') line_block(line('b')))"],
  "an empty comment leaves the quote below it": ["..\n\n  a\n", "comment() block_quote('a')"],
  "tabs are eight columns wide": ["::\n\n\ta\n\t\tb\n", "literal_block('a\n        b')"],
  "a grid table with spans": [
    "+---+---+\n| a     |\n+===+===+\n| b | c |\n+---+   |\n| d |   |\n+---+---+\n",
    "table(thead(row(entry[morecols=1]('a'))) tbody(row(entry('b') entry[morerows=1]('c')) row(entry('d'))))",
  ],
  "a simple table with a wrapped cell": ["== ==\na  b\n   c\n== ==\n", "table(tbody(row(entry('a') entry('b\nc'))))"],
  "wide characters take two columns": [
    "+------+---+\n| 配列 | x |\n+------+---+\n",
    "table(tbody(row(entry('配列') entry('x'))))",
  ],
};

const INVALID = {
  "a short underline": ["Long title\n====\n", "section(title('Long title')) ! 2 invalid-title"],
  "a title in a list": ["- Head\n  ----\n", "bullet_list(list_item(rubric('Head'))) ! 1 misplaced-title"],
  "an indent in a paragraph": ["a\nb\n  c\n", "'a\nb' block_quote('c') ! 3 unexpected-indent"],
  "a list that runs on": ["- a\nb\n", "bullet_list(list_item('a')) 'b' ! 2 missing-blank-line"],
  "a marker without code": ["Run::\n\nb\n", "'Run:' 'b' ! 1 missing-literal-block"],
  "a crooked grid": [
    "+---+---+\n| long | b |\n+---+---+\n",
    "table(tbody(row(entry('long') entry('b')))) ! 2 malformed-table",
  ],
  "text between columns": ["== ==\nabc d\n== ==\n", "table(tbody(row(entry('abc') entry('d')))) ! 2 malformed-table"],
  "a table without its end": ["== ==\na  b\n", "literal_block('== ==\na  b') ! 1 malformed-table"],
  "a target without a colon": [".. _name\n", "comment('_name') ! 1 malformed-definition"],
  "a directive with one colon": [".. note: a\n", "comment('note: a') ! 1 directive-as-comment"],
};

describe.each(Object.entries({ ...VALID, ...INVALID }))("%s", (_, [text, expected]) => {
  const forms = { ...savedForms, CR: (lf) => lf.replaceAll("\n", "\r"), "no last newline": (lf) => lf.trimEnd() };
  test.each(Object.entries(forms))("with %s", (_, save) => expect(outline(save(text))).toBe(expected));
});

test.each([
  ["Run:\n```julia\nf(x)\n\n  g\n```\nDone.", "'Run:' literal_block('f(x)\n\n  g') 'Done.' ! 2 github-markup"],
  ["Sum\n```\n\ntext\n\nMap\n```\n", "section(title('Sum') 'text') section(title('Map'))"],
  ["[Docs](http://a.org)", "paragraph(reference[refuri=http://a.org]('Docs')) ! 1 github-markup"],
  ["`a`s, x=`b`", "paragraph(title_reference('a') 's, x=' title_reference('b')) ! 1 github-markup ! 1 github-markup"],
  ["`Ann`s page </a>`_", "paragraph(reference[refuri=/a]('Ann`s page'))"],
  ["don`t or can`t", "'don`t or can`t'"],
  ["fs[i](x) and [f, g](x)", "'fs[i](x) and [f, g](x)'"],
])("GitHub's markup on request: %j", (text, expected) => {
  expect(outline(text, { githubMarkup: true })).toBe(expected);
});

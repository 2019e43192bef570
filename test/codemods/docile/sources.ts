import fc from "fast-check";

const of = fc.constantFrom;
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));

const piece = of("word ", "`a -> b` ", "\\\\", '\\"', "\\$", "$x ", "\\d", "\\beta", "# ", "é", "\n", "\n  ", "\n    ");
const rst = of("\n```rst\n..  f(x)\n\nIs ``x`` or :math:`\\\\pi`.\n```\n", "\n  ```rst\n  *a*\n  ```\n  ");
const content = fc.array(fc.oneof({ arbitrary: piece, weight: 12 }, rst), { maxLength: 5 }).map((all) => all.join(""));
const literal = fc
  .tuple(of("", "", "doc", "md", "raw"), of('"', '"""'), content)
  .map(([prefix, quote, text]) => prefix + quote + text + quote);

const argument = fc.oneof(
  { arbitrary: literal, weight: 6 },
  joined(of("meta("), literal, of(")", ", key = 1)", ", # why\n  key = 1)")),
  of('file"a.md"', 'meta(file = "a.md")', "(@doc g)", "text"),
);
const gap = of("\n", "\n", "\n  ", "\n\n", " # beside\n", "\n# between\n", "\n#= a\nb =#\n\n");
const object = of(
  "f(x) = x -> 1",
  "function g(x)\n  x'\nend",
  "type T\n  x\nend",
  "const C = '\"'",
  "macro m() end",
  "Base.show(x) = 1",
  "+(a, b) = a",
  "@m",
  "f",
);
const macro = of("@doc ", "@doc ", "Docile.@doc ", "@eval @doc ");

const statement = fc.oneof(
  { arbitrary: joined(fc.oneof(macro, of("@doc* ")), argument, of(" ->"), fc.oneof(gap, of(" ")), object), weight: 4 },
  joined(macro, literal, fc.oneof(gap, of(" ")), object),
  joined(literal, gap, object),
  joined(of("@comment "), literal),
  joined(of("["), literal, of("]")),
  of("using Docile", "using A, Docile", "@docstrings", 'VERSION < v"0.4" && using Docile', "using Markdown"),
  of("", "# remark", "x = [a for a in b if a][end]", '"stray"'),
);
const statements = fc
  .array(joined(of("", "", "  ", "\t"), statement, of("\n")), { minLength: 1, maxLength: 4 })
  .map((lines) => lines.join(""));
const block = joined(
  of("if a\n", "begin\n", "module M\n", "let\n", "quote\n", "function h()\n"),
  statements,
  of("end\n"),
);

/** Julia source that mixes the legacy forms with what could be mistaken for them. */
export const juliaSources = fc.array(fc.oneof(statements, block), { maxLength: 3 }).map((parts) => parts.join(""));

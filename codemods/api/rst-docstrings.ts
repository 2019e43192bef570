import { convertFragment } from "../../src/convert/fragment.js";
import { type Diagnostic, reporter } from "../../src/core/diagnostic.js";
import type { TextEdit } from "../../src/core/edits.js";
import { locator } from "../../src/core/location.js";
import type { FiledDocstring } from "../../src/julia/package/facts.js";
import { marginOf } from "../../src/julia/string-value.js";
import { escapeForString } from "../../src/julia/write-string.js";
import { apiRules } from "./rules.js";

/** Code in RST, and a formula in Julia Markdown. */
const DOUBLE_BACKTICKS = /(?<!`)``[^`\s][^`]*``(?!`)/g;
/** Matches ``:func:`f` ``, `` `text <url>`_ ``, `.. note::`, `:param x:` and a line that ends in `::`. */
const ONLY_RST = /:[a-z:]+:`|>`_|^\s*\.\. [\w:-]+::|^:\w+[^:\n]*:\s|[^:\n]::$/m;
/** Matches a fence, `# Title`, `!!! note`, `[text](url)`, and a formula that holds `\alpha`, `^` or `_{`. */
const ONLY_MARKDOWN =
  /^\s*(?:```|#+ |!!! )|\]\([^)\s]+[^)]*\)|(?<![`\w])``(?! )[^`\n]*(?:\\[a-zA-Z]{2}|\^|_\{)[^`\n]*``/m;
/** The indented lines with which a Julia docstring opens. RST would make a quotation of them. */
const SIGNATURES = /^(?: {4}.*\n)+\n*/;

const isPlainlyRst = (text: string) =>
  (ONLY_RST.test(text) || text.search(DOUBLE_BACKTICKS) >= 0) && !ONLY_MARKDOWN.test(text);

/**
 * Sphinx read the docstrings that it showed as RST, and Documenter will read them as Markdown. This converts one that is
 * plainly RST, and warns of RST that it has to leave.
 */
export function convertedDocstring(
  { source, docstring }: FiledDocstring,
  diagnostics: Diagnostic[],
): TextEdit | undefined {
  const { literal, value } = docstring;
  if (!literal || !value) return undefined;
  const signatures = SIGNATURES.exec(value.text)?.[0] ?? "";
  const rst = value.text.slice(signatures.length);
  if (!isPlainlyRst(rst) && !ONLY_RST.test(rst.replace(/^\s*```.*?^\s*```/gms, ""))) return undefined;
  const at = locator(source.file, source.text)(value.offsets[signatures.length] ?? literal.start);
  const leave = (reason: string) =>
    void reporter(apiRules, diagnostics)("docstring-in-rst", at, `this docstring has RST, but ${reason}`);
  if (!isPlainlyRst(rst)) return leave("Markdown too");
  const isComputed = value.interpolations.length + value.oddities.length > 0 || !["", "raw"].includes(literal.prefix);
  if (isComputed) return leave("Julia changes its text, at a `$` or a backslash");

  // RST ends no code directly before a letter, as in ``Frame``s, unless an escaped space parts them.
  const parted = rst.replace(DOUBLE_BACKTICKS, (code, offset: number) =>
    /\w/.test(rst.charAt(offset + code.length)) ? `${code}\\ ` : code,
  );
  const converted = convertFragment(parted, { file: source.file, firstLine: at.line });
  if (converted.diagnostics.some(({ severity }) => severity === "error")) return leave("it cannot be converted");
  // A second run would take the formula for RST's code.
  if (isPlainlyRst(converted.markdown)) return leave("its formula would look like RST's code");
  diagnostics.push(...converted.diagnostics);
  const markdown = signatures + (rst.endsWith("\n") ? converted.markdown : converted.markdown.trimEnd());
  const opening = literal.quote === '"""' && source.text[literal.content.start] === "\n" ? "\n" : "";
  const text = escapeForString(opening + markdown, literal, marginOf(source.text, literal), true);
  return { ...literal.content, text };
}

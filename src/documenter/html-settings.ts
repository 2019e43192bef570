import { stringsIn } from "./block-settings.js";
import { codeText, type ScriptCalls } from "./script-calls.js";

export interface HtmlSettings {
  /** The most bytes that the HTML of a page may have. Infinity if there is no limit, or it cannot be told. */
  sizeThreshold(page: string): number;
  /** Whether `a.md` is published as `a/index.html`, and not as `a.html`. Undefined if that cannot be told. */
  hasPrettyUrls: boolean | undefined;
}

const DEFAULT_SIZE_THRESHOLD = 200 * 1024;
/** The usual way to have pretty addresses only on the published site: `get(ENV, "CI", nothing) == "true"`. */
const IS_ON_CI = /^(?:get\(ENV, *"CI",[^()]*\) *== *"true"|haskey\(ENV, *"CI"\))$/;

/** What the script passes to `Documenter.HTML`. */
export function htmlSettings(code: ScriptCalls): HtmlSettings {
  const { values, isComplete } = code.keywordsOf("HTML");
  const hasDefaults = isComplete || !code.calls.some(({ name }) => name === "HTML");
  const written = (keyword: string, otherwise: string) =>
    codeText(values.get(keyword)) || (hasDefaults ? otherwise : "computed()");
  const threshold = productOf(written("size_threshold", `${DEFAULT_SIZE_THRESHOLD}`)) || Infinity;
  const ignore = values.get("size_threshold_ignore");
  const ignored = ignore ? stringsIn(ignore) : hasDefaults ? [] : undefined;
  const pretty = written("prettyurls", "true");
  return {
    sizeThreshold: (page) => (!ignored || ignored.includes(page) ? Infinity : threshold),
    hasPrettyUrls: pretty === "false" ? false : pretty === "true" || IS_ON_CI.test(pretty) || undefined,
  };
}

/** The value of a product of powers, such as `500 * 2^10`. NaN for any other code. */
function productOf(code: string): number {
  const factors = code.replaceAll("_", "").split("*");
  return factors
    .map((factor) => factor.split("^").map(Number))
    .reduce((product, [base = Number.NaN, exponent = 1]) => product * base ** exponent, 1);
}

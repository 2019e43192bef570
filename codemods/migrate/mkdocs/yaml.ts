import { type Document, isAlias, isMap, isNode, isScalar, isSeq, parseDocument } from "yaml";
import { toLf } from "../../../src/core/edits.js";
import { LIMITS } from "../../../src/core/limits.js";
import { type Location, locator } from "../../../src/core/location.js";

/** A value of a YAML file, with its place. Tags such as `!!python/name:...` mean nothing here, so none is run. */
export interface YamlValue {
  at: Location;
  text?: string;
  items?: YamlValue[];
  fields?: Map<string, YamlValue>;
}

/** Aliases of aliases can stand for any number of values. */
const MOST_VALUES = 100_000;

export function readYaml(path: string, source: string): YamlValue | { at: Location; fault: string } {
  // MkDocs takes a lone CR for a line break, and this parser does not.
  const text = toLf(source);
  const locate = locator(path, text);
  const document: Document = parseDocument(text, { schema: "failsafe", uniqueKeys: false, prettyErrors: false });
  const [error] = document.errors;
  if (error) return { at: locate(error.pos[0]), fault: error.message };
  let count = 0;
  const convert = (written: unknown, depth: number): YamlValue => {
    const at = locate((isNode(written) && written.range?.[0]) || 0);
    if (depth > LIMITS.nestingDepth) count = MOST_VALUES;
    if (++count > MOST_VALUES) return { at };
    const node = isAlias(written) ? written.resolve(document) : written;
    // `!ENV [NAME, default]` reads the environment, which is not that of the site's build.
    if (isNode(node) && node.tag === "!ENV") {
      return isSeq(node) && node.items.length > 1 ? convert(node.items.at(-1), depth + 1) : { at };
    }
    if (isSeq(node)) return { at, items: node.items.map((item) => convert(item, depth + 1)) };
    if (isMap(node)) {
      const fields = node.items.map(({ key, value }) => {
        const name = convert(key, depth + 1);
        return [name.text ?? "", { ...convert(value, depth + 1), at: name.at }] as const;
      });
      return { at, fields: new Map(fields) };
    }
    if (!isScalar(node) || (node.type === "PLAIN" && /^(?:|~|null)$/i.test(String(node.value)))) return { at };
    return { at, text: String(node.value) };
  };
  const value = convert(document.contents, 0);
  return count > MOST_VALUES ? { at: value.at, fault: "it is nested too deeply, or has too many values" } : value;
}

export function isSwitchedOn(value: YamlValue | undefined, byDefault = false): boolean {
  return value?.text === undefined ? byDefault : /^(?:true|yes|on|1)$/i.test(value.text);
}

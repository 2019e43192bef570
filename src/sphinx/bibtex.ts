import { createRequire } from "node:module";

/** An entry of a .bib file. Fields are plain text, by lower-case name. */
export interface Work {
  key: string;
  fields: ReadonlyMap<string, string>;
  /** Of the authors, or else of the editors. The last may be BibTeX's "others". */
  surnames: string[];
}

interface ParsedValue {
  datatype: string;
  value: string | number | null | ParsedValue[];
}

interface ParsedItem extends ParsedValue {
  itemtype: string;
  name?: string;
  key?: string;
  fields?: (ParsedValue & { name: string })[];
}

/** Entries are parsed one by one, so that a broken one costs no other. `onInvalid` gets its offset. */
export function readBibtex(text: string, onInvalid: (offset: number) => void): Work[] {
  const bibtex: { parse(text: string): ParsedItem[] } = createRequire(import.meta.url)("bibtex-parse");
  const abbreviations = new Map<string, string>();
  const expand = ({ datatype, value }: ParsedValue): string => {
    if (Array.isArray(value)) return value.map(expand).join("");
    const written = String(value ?? "");
    return datatype === "identifier" ? (abbreviations.get(written.toLowerCase()) ?? written) : written;
  };
  const works: Work[] = [];
  let offset = 0;
  for (const chunk of text.split(/^(?=[ \t]*@)/m)) {
    try {
      for (const item of /^\s*@/.test(chunk) ? bibtex.parse(chunk) : []) {
        if (item.itemtype === "string" && item.name) abbreviations.set(item.name.toLowerCase(), expand(item));
        if (item.itemtype !== "entry" || !item.key) continue;
        const fields = item.fields?.map((field) => {
          const name = field.name.toLowerCase();
          return [name, name === "url" || name === "doi" ? expand(field) : latexToText(expand(field))] as const;
        });
        const named = (role: string) => item.fields?.find(({ name }) => name.toLowerCase() === role);
        const people = named("author") ?? named("editor");
        works.push({ key: item.key, fields: new Map(fields), surnames: people ? surnames(expand(people)) : [] });
      }
    } catch {
      onInvalid(offset);
    }
    offset += chunk.length;
  }
  return works;
}

/** Braces hold a name together, as in "{Kelp and Co}". */
function surnames(people: string): string[] {
  let depth = 0;
  const tied = people.replace(/[{}\s,]/g, (mark) => {
    depth += mark === "{" ? 1 : mark === "}" ? -1 : 0;
    return depth > 0 && /\s/.test(mark) ? "\0" : depth > 0 && mark === "," ? "\x01" : mark;
  });
  return tied.split(/\s+and\s+/i).map((person) => {
    const words = person.trim().split(/[\s~]+/);
    // In "Ludwig van Beethoven" the surname starts at the first word in lower case.
    const surname = person.includes(",")
      ? person.split(",", 1)
      : words.slice(words.findIndex((word) => /^[a-z]/.test(word)));
    return latexToText(surname.join(" ").replaceAll("\0", " ").replaceAll("\x01", ","));
  });
}

const ACCENTS: Readonly<Record<string, string>> = {
  "`": "\u0300",
  "'": "\u0301",
  "^": "\u0302",
  "~": "\u0303",
  "=": "\u0304",
  u: "\u0306",
  ".": "\u0307",
  '"': "\u0308",
  r: "\u030A",
  H: "\u030B",
  v: "\u030C",
  c: "\u0327",
  k: "\u0328",
};

const LETTERS = new Map(
  Object.entries({
    ss: "ß",
    o: "ø",
    O: "Ø",
    l: "ł",
    L: "Ł",
    ae: "æ",
    AE: "Æ",
    oe: "œ",
    OE: "Œ",
    aa: "å",
    AA: "Å",
    i: "i",
  }),
);

/** Resolves accents, dashes and braces. Formulas stay between their dollar signs. */
function latexToText(latex: string): string {
  const prose = (text: string) =>
    text
      .replace(/\\([a-zA-Z]+) ?/g, (command, name) => LETTERS.get(name) ?? command)
      .replace(/\\([`'^~=."]|[urHvck](?=[ {])) ?\{?(\p{L})/gu, (_, accent, letter) => letter + ACCENTS[accent])
      .replace(/\\(?:emph|text\w+|url|mbox|em|it|bf|sc|rm)\b ?/g, "")
      .replace(/\\([&%#_${} ])|[{}]|(~)/g, (_, escaped, tie) => escaped ?? (tie ? " " : ""))
      .replaceAll("---", "—")
      .replaceAll("--", "–");
  return latex
    .split(/((?<!\\)\$[^$]+\$)/)
    .map((part, index) => (index % 2 === 1 ? part : prose(part)))
    .join("")
    .replace(/\s+/g, " ")
    .normalize("NFC")
    .trim();
}

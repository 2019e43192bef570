import type { Directive, SourceLine } from "../../rst/extension.js";
import { dedent } from "../../rst/lines.js";
import type { Block } from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import type { GlossaryEntry } from "../nodes.js";

interface WrittenEntry {
  terms: SourceLine[];
  definition: SourceLine[];
}

/** Like a definition list, but several terms may share a definition, and comments may stand between entries. */
export const glossary: Directive = {
  options: ["sorted"],
  content: true,
  run({ at, options, content }, parser) {
    const others: Block[] = [];
    const entries: GlossaryEntry[] = [];
    for (const { terms, definition } of splitEntries(content)) {
      const [first] = terms;
      if (!first || isExplicitMarkup(first)) {
        others.push(...parser.parseBlocks([...terms, ...definition]));
        continue;
      }
      entries.push({
        type: "glossary_entry",
        at: first,
        // What follows " : " is a key for the index.
        terms: terms.map((term) => parser.parseInline(term.text.split(" : ", 1)[0] ?? "", term)),
        children: parser.parseBlocks(dedent(definition)),
      });
    }
    const key = (entry: GlossaryEntry) =>
      textOf(entry.terms[0] ?? [])
        .toLowerCase()
        .normalize("NFD");
    if ("sorted" in options) entries.sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
    return [...others, { type: "glossary", at, children: entries }];
  },
};

const isExplicitMarkup = (line: SourceLine) => /^\.\.(?: |$)/.test(line.text);

function splitEntries(lines: readonly SourceLine[]): WrittenEntry[] {
  const entries: WrittenEntry[] = [];
  for (const line of lines) {
    const last = entries.at(-1);
    const isTerm = /^\S/.test(line.text);
    const sharesDefinition = last?.definition.length === 0 && ![line, ...last.terms.slice(0, 1)].some(isExplicitMarkup);
    if (!last || (isTerm && !sharesDefinition)) entries.push({ terms: [], definition: [] });
    entries.at(-1)?.[isTerm ? "terms" : "definition"].push(line);
  }
  return entries;
}

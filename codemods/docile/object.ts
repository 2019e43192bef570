import type { Docstring } from "../../src/julia/docstrings.js";
import { readName } from "../../src/julia/targets.js";
import { isGroup, modulesOf, spanOf, splitAtCommas, textOf, wordOf } from "../../src/julia/tree.js";
import type { DocileContext } from "./context.js";
import { type DocstringRule, isLegacy } from "./draft.js";

type Respelling = { code: string } | { advice: string };

/** Objects that Julia 1.x would run, reject, or take for something else. */
export const respellObject: DocstringRule = (draft, context) => {
  const { doc } = draft;
  const respelling = respellingOf(doc, context);
  if (!respelling || !isLegacy(doc, context)) return;
  if ("advice" in respelling) {
    context.report("doc-left-alone", doc, respelling.advice);
  } else if (context.report("doc-object", doc, `\`${draft.object}\` is named as \`${respelling.code}\``)) {
    draft.object = respelling.code;
    draft.codeEdits.push({ ...spanOf(doc.object), text: respelling.code });
    return;
  }
  draft.staysWhole = true;
};

function respellingOf({ object, target, block }: Docstring, { source }: DocileContext): Respelling | undefined {
  const [first, second] = object;
  if (target.kind === "macro-call" && readName(object, 0)?.length === object.length) {
    return { code: `:(${textOf(source, object)})` };
  }
  if (object.length === 2 && wordOf(first) === "current_module" && isGroup(second, "(")) {
    const code = modulesOf(block).at(-1);
    return code ? { code } : { advice: "`current_module()` is gone: write the name of the module in its place" };
  }
  if (object.length !== 1 || first?.kind !== "group") return undefined;
  const members = splitAtCommas(first.items);
  if (first.bracket === "(" && members.length < 2) return undefined;
  if (first.bracket === "[" && members.length > 0 && members.every((member) => member.at(-1)?.kind === "name")) {
    return { code: `(${source.text.slice(first.start + 1, first.end - 1)})` };
  }
  // Julia documents each member of a tuple. Docile read `(f, Int)` as a function and the types of its arguments.
  const isType = members.map(([item]) => /^\p{Lu}/u.test(wordOf(item) ?? ""));
  if (first.bracket === "(" && isType.indexOf(true) < 1) return undefined;
  return { advice: "Julia does not know Docile's groups of methods: name each as a signature, such as `f(::Int)`" };
}

import { lazy } from "../../core/lazy.js";
import type { Inline } from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import type { Context } from "../context.js";
import { type Phrase, text } from "../mdast.js";

/** Unicode says itself which character each of these stands for. */
const byPlainForm = (characters: string) =>
  lazy(
    () => new Map(Array.from(characters, (character) => [character.normalize("NFKC").replace("−", "-"), character])),
  );

const SCRIPTS = {
  superscript: { mark: "^", forms: byPlainForm("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂ") },
  subscript: { mark: "_", forms: byPlainForm("₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ") },
};

type ScriptKind = keyof typeof SCRIPTS;

export function script(node: Inline & { type: ScriptKind }, { report }: Context): Phrase[] {
  const { written, isExact } = scriptText(textOf(node), node.type);
  if (!isExact) report("nearest-form", node.at, `a ${node.type} is written as ${written}`);
  return [text(written)];
}

/** Markdown has no raised or lowered text, but Unicode has most of the characters that are used for it. */
export function scriptText(plain: string, kind: ScriptKind): { written: string; isExact: boolean } {
  const { mark, forms } = SCRIPTS[kind];
  const characters = Array.from(plain.replaceAll("−", "-"), (character) => forms().get(character));
  if (!characters.includes(undefined)) return { written: characters.join(""), isExact: true };
  return { written: /^[\p{L}\p{N}]+$|^.$/u.test(plain) ? mark + plain : `${mark}(${plain})`, isExact: false };
}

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

/** Markdown has no raised or lowered text, but Unicode has most of the characters that are used for it. */
export function script(node: Inline & { type: keyof typeof SCRIPTS }, { report }: Context): Phrase[] {
  const { mark, forms } = SCRIPTS[node.type];
  const plain = textOf(node);
  const characters = Array.from(plain.replaceAll("−", "-"), (character) => forms().get(character));
  if (!characters.includes(undefined)) return [text(characters.join(""))];
  const written = /^[\p{L}\p{N}]+$|^.$/u.test(plain) ? mark + plain : `${mark}(${plain})`;
  report("nearest-form", node.at, `a ${node.type} is written as ${written}`);
  return [text(written)];
}

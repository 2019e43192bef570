import { lazy } from "../../core/lazy.js";
import type { Location } from "../../core/location.js";
import type { SourceLine } from "../extension.js";
import { writtenAddress } from "../inline/addresses.js";
import { SIMPLE_NAME } from "../inline/characters.js";
import { markEscapes, resolveEscapes } from "../inline/escapes.js";
import type { Target } from "../nodes.js";
import { collapseWhitespace, normalizeName } from "../tree.js";

/** What follows `.. _`: a name, perhaps in backticks, or `_` for none, and a colon. */
const TARGET_NAME = /^(?:_|`(?![ `])(.+?)(?<![\s\0])`|(?![_ `])(.+?)(?<![\s\0])(?<!(?<!\0):)) ?:(?: +|$)/;

const aliasPattern = lazy(() => new RegExp(`^(?:(${SIMPLE_NAME})|\`(?! )(.+)(?<![\\s\\0])\`)_$`, "u"));

const joined = (lines: readonly SourceLine[]) => markEscapes(lines.map(({ text }) => text).join(" "));

/** Gives nothing if the lines are not a well-formed target. */
export function parseTarget(lines: readonly SourceLine[], at: Location): Target[] | undefined {
  const text = joined(lines);
  const match = TARGET_NAME.exec(text);
  if (!match) return undefined;
  const name = match[1] ?? match[2];
  const identity = name === undefined ? { anonymous: true } : { names: [normalizeName(resolveEscapes(name))] };
  return [{ type: "target", at, children: [], ...identity, ...destinationOf(text.slice(match[0].length)) }];
}

export function anonymousTarget(lines: readonly SourceLine[], at: Location): Target {
  return { type: "target", at, children: [], anonymous: true, ...destinationOf(joined(lines)) };
}

/** Another target's name, an address, or neither. `text` has its escapes marked. */
export function destinationOf(text: string): { refname?: string; refuri?: string } {
  if (text.trim() === "") return {};
  const alias = aliasIn(text);
  return alias === undefined ? { refuri: writtenAddress(text) } : { refname: normalizeName(alias) };
}

/** The name in `name_` or `` `a name`_ ``, in its own case. */
export function aliasIn(text: string): string | undefined {
  const alias = text.endsWith("_") && aliasPattern().exec(collapseWhitespace(text));
  return alias ? resolveEscapes(alias[1] ?? alias[2] ?? "") : undefined;
}

import { fromJuliaMarkdown } from "../../../src/markdown/read/read.js";
import type { Budget } from "../budget.js";
import { blocksOnGitHub } from "./github.js";
import { isBlank } from "./lines.js";
import { type Leaf, linesOf, type Outline, outline } from "./outline.js";

export interface Readings {
  text: string;
  budget: Budget;
  github: Outline;
  julia: Outline;
}

/** One of GitHub's blocks, with the first of its lines that Julia reads otherwise. */
export interface Misreading {
  leaf: Leaf;
  above: Leaf | undefined;
  below: Leaf | undefined;
  line: number;
}

export function readBothWays(text: string, budget: Budget): Readings {
  return {
    text,
    budget,
    github: outline(text, blocksOnGitHub(text, budget)),
    julia: outline(text, fromJuliaMarkdown(text)),
  };
}

export function misreadings(readings: Readings): Misreading[] {
  const { leaves } = readings.github;
  return leaves.flatMap((leaf, index) => {
    const line = firstDifference(leaf, readings.github, readings.julia);
    if (line === undefined || isMeantAsJuliaReads(leaf, line, readings.julia)) return [];
    return [{ leaf, above: leaves[index - 1], below: leaves[index + 1], line }];
  });
}

export function firstDifference(leaf: Leaf, github: Outline, julia: Outline): number | undefined {
  return linesOf(github.lines, leaf).find(([number, line]) => {
    const rank = github.ranks[number] ?? 0;
    return !isBlank(line) && github.readings[rank] !== julia.readings[rank];
  })?.[0];
}

/** Where Julia finds more structure than GitHub, or a block of its own after a list, that is what the author saw. */
function isMeantAsJuliaReads(leaf: Leaf, line: number, julia: Outline): boolean {
  const read = julia.leafAt[line];
  if (!read) return false;
  if (read.containers.length > leaf.containers.length) return true;
  if (line === leaf.first) return read.kind === "code" && leaf.kind === "paragraph" && followsTwoBlanks(line, julia);
  if (leaf.kind === "table") return line > leaf.first + 1;
  if (leaf.kind !== "paragraph") return false;
  const isIndentedText = read.kind === "code" || read.kind === "paragraph";
  return !isIndentedText || read.containers.at(-1)?.first === line || read.containers.length === leaf.containers.length;
}

/** Two empty lines are how Julia's authors end a list before indented code. */
function followsTwoBlanks(line: number, { lines, leafAt }: Outline): boolean {
  return lines[line - 1]?.text === "" && lines[line - 2]?.text === "" && leafAt[line]?.containers.length === 0;
}

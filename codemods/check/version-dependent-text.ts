import { futureDifferences } from "../../src/markdown/future-differences.js";
import type { CheckedText, Flag } from "./document.js";

export function checkVersionDependentText({ tree, text }: CheckedText, flag: Flag): void {
  for (const { offset, message } of futureDifferences(tree, text)) flag("version-dependent-text", offset, message);
}

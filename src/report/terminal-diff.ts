import { type Color, painter } from "./color.js";
import { printable } from "./printable.js";

const HUNK_COLORS: Readonly<Record<string, Color>> = { "@": "cyan", "-": "red", "+": "green" };

/** A diff for the eye, not for `git apply`: coloured, and with the files' control characters spelled out. */
export function terminalDiff(diff: string, hasColor: boolean): string {
  const paint = painter(hasColor);
  let isHeader = false;
  return diff.replace(/([^\n]*)\n/g, (_, line: string) => {
    if (line.startsWith("diff --git ")) isHeader = true;
    else if (line.startsWith("@@ ")) isHeader = false;
    const color = isHeader ? "bold" : HUNK_COLORS[line.charAt(0)];
    const text = printable(line.replace(/\r$/, ""));
    return `${color ? paint(color, text) : text}\n`;
  });
}

import type { Text } from "../../rst/nodes.js";

/** `--` and `---` as the dashes that Sphinx showed. `--flag`, `-->` and `<--` are not dashes to their authors. */
export function smartDashes({ value, escaped }: Text): string {
  if (!value.includes("--")) return value;
  const literal = new Set(escaped);
  return value.replace(/-{2,}/g, (run: string, start: number) => {
    const before = value[start - 1] ?? " ";
    const after = value[start + run.length] ?? " ";
    const isFlag = run.length === 2 && /[\s(["'/]/.test(before) && /[A-Za-z]/.test(after);
    const isEscaped = Array.from(run).some((_, index) => literal.has(start + index));
    if (isFlag || isEscaped || before === "<" || after === ">" || run.length > 3) return run;
    return run.length === 2 ? "–" : "—";
  });
}

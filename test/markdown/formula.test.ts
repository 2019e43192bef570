import { afterEach, expect, test, vi } from "vitest";
import { typeset } from "../../src/markdown/formula.js";

afterEach(() => vi.restoreAllMocks());

test.each([String.raw`\message{x} h`, String.raw`\errmessage{x} h`, String.raw`\show\pi h`, String.raw`\text{ɛ} h`])(
  "%s prints nothing",
  (tex) => {
    const spies = ["log", "warn", "error"].map((name) => vi.spyOn(console, name));
    expect(typeset(tex, false).mathml).toContain("<mi>h</mi>");
    expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
  },
);

test.each([
  ["an unknown command", String.raw`\tide`, /Undefined control sequence: \\tide$/],
  ["a macro without end", String.raw`\def\a{\a}\a`, /Too many expansions/],
  ["endless nesting", "{".repeat(100_000), /call stack/],
])("%s is a fault", (_, tex, fault) => {
  expect(typeset(tex, true).fault).toMatch(fault);
});

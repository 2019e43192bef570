import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { optionsOf } from "../../src/cli/command.js";
import { commands } from "../../src/cli/commands.js";
import { kebabCase } from "../../src/cli/options.js";
import { parseWords } from "../../src/cli/program.js";
import { plainRequest } from "../../src/cli/request.js";
import { seeded } from "../support/fuzz.js";

vi.mock("../../src/cli/output.js", () => ({ write: () => {} }));

const ODD_WORDS = ["doc", "a b", "", "-", "--", "-x", "-h", "help", "--version", "--no-config", "--only=x", "--nope"];

/** Each flag with what may follow it, and words that may confuse. */
function phrasesOf(command) {
  const flags = Object.entries(optionsOf(command)).flatMap(([name, option]) =>
    [[], ["doc"], ...(option.choices ?? []).map((choice) => [choice])].map((value) => [
      `--${kebabCase(name)}`,
      ...value,
    ]),
  );
  return fc.array(fc.oneof(fc.constantFrom(...flags), fc.constantFrom(...ODD_WORDS), fc.constant("doc")), {
    maxLength: 5,
  });
}

test.each(commands)("a plain command line of $name is read as commander reads it", (command) => {
  let plain = 0;
  fc.assert(
    fc.property(phrasesOf(command), (phrases) => {
      const words = [command.name, ...phrases.flat()];
      const request = plainRequest(words, commands);
      if (!request) return;
      plain++;
      expect(request).toEqual(parseWords(words, commands));
    }),
    seeded(3000),
  );
  expect(plain).toBeGreaterThan(100);
});

test("the examples in the help are plain, but for those that read standard input", () => {
  const examples = commands.flatMap(({ name, examples }) => examples.map(([words]) => [name, ...words.split(" ")]));
  expect(examples.filter((words) => !words.includes("-") && !plainRequest(words, commands))).toEqual([]);
});

test.each([
  ["--only a --only b", { only: ["a", "b"] }],
  ["--config a --no-config", { config: false }],
  ["--no-config --config a", { config: "a" }],
  ["--format json --format text", { format: "text" }],
])("repeated flags: %s", (line, flags) => {
  const words = ["tidy", "doc", ...line.split(" ")];
  expect(plainRequest(words, commands).flags).toEqual(flags);
  expect(parseWords(words, commands).flags).toEqual(flags);
});

import { expect, test } from "vitest";
import { sandbox } from "../support/cli.js";

const OWN_PROCESS = { node: [] };

test("entities and patterns beyond ASCII come through the build", () => {
  const box = sandbox({ "a.rst": ".. include:: <isonum.txt>\n\n• |copy| Tides\n" });
  expect(box.run("rst2md a.rst --strict", OWN_PROCESS).status).toBe(0);
  expect(box.read("a.md")).toBe("  * © Tides\n");
});

test("a command that is not the first word runs too", () => {
  const box = sandbox({ "a.rst": "Text.\n" });
  expect(box.run("-- rst2md a.rst", OWN_PROCESS).status).toBe(0);
  expect(box.read("a.md")).toBe("Text.\n");
});

test("the exit code reaches the process", () => {
  expect(sandbox({ "a.rst": "Text.\n" }).run("rst2md a.rst --check", OWN_PROCESS).status).toBe(1);
});

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { commands } from "../../src/cli/commands.js";
import { sandbox } from "../support/cli.js";
import { projectRoot } from "../support/shared.js";

const folder = `${projectRoot}/dist/cli`;
const names = commands.map(({ name }) => name);

/** Says whether V8 took the compiled code that the launcher gave it. */
const PROBE = `
  const vm = require("node:vm");
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      console.log(require("node:path").basename(options.filename), this.cachedDataRejected);
    }
  };`;

test.each([...names.map((name) => [`${name} .`, name]), ["--version", "all"], ["../index", "all"]])(
  "%s starts from the compiled code of the bundle %s",
  (words, bundle) => {
    const box = sandbox({ "probe.cjs": PROBE });
    const { stdout } = box.run(words, { node: ["--require", "./probe.cjs"], env: { NODE_OPTIONS: "" } });
    expect(stdout.split("\n")[0]).toBe(`${bundle}.js false`);
  },
);

test("the bundles are ASCII, as the launcher takes them to be", () => {
  const bundles = readdirSync(folder).filter((name) => name.endsWith(".js"));
  expect(bundles).toHaveLength(names.length + 1);
  expect(bundles.filter((name) => readFileSync(`${folder}/${name}`).some((byte) => byte > 127))).toEqual([]);
});

test("entities and patterns beyond ASCII come through the build", () => {
  const box = sandbox({ "a.rst": ".. include:: <isonum.txt>\n\n• |copy| Tides\n" });
  expect(box.run("rst2md a.rst --strict").status).toBe(0);
  expect(box.read("a.md")).toBe("  * © Tides\n");
});

test("a command that is not the first word runs too", () => {
  const box = sandbox({ "a.rst": "Text.\n" });
  expect(box.run("-- rst2md a.rst").status).toBe(0);
  expect(box.read("a.md")).toBe("Text.\n");
});

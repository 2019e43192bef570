import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, statSync } from "node:fs";
import module from "node:module";
import { expect, test } from "vitest";
import { sandbox } from "../support/cli.js";
import { projectRoot } from "../support/shared.js";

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

// Later versions of Node keep the cache themselves.
test.runIf(!module.enableCompileCache)("a long run leaves compiled code that the next run takes", () => {
  const pages = Array.from({ length: 30 }, (_, index) => [`doc/${index}.rst`, "Text.\n"]);
  const box = sandbox({ ...Object.fromEntries(pages), "dist/cli.cjs": readFileSync(`${projectRoot}/dist/cli.cjs`) });
  cpSync(`${projectRoot}/bin`, box.path("bin"), { recursive: true });
  const run = () => {
    execFileSync(process.execPath, ["bin/jldoc-migrate.js", "tidy", "doc"], { cwd: box.root, stdio: "pipe" });
    return statSync(box.path("dist/cli.cjs.tidy.cache")).ino;
  };
  expect(run()).toBe(run());
});

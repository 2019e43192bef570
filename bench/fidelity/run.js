// Measures how much of what real Sphinx finds in a manual is there when Julia reads the converted pages.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fromJuliaMarkdown } from "../../dist/index.js";
import { compareManual } from "./compare.js";

const BIN = resolve(import.meta.dirname, "../../bin/jldoc-migrate.js");
const LEAST_SHARE = 0.999;
const LONGEST_LIST = 300;

function fail(message) {
  console.error(message);
  process.exit(2);
}

function output(command, args, advice) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 30 });
  return status === 0 ? stdout : fail(`${error?.message ?? stderr.trim().slice(-1000)}\n${advice}`);
}

function measure(manual) {
  const script = join(import.meta.dirname, "sphinx_facts.py");
  const advice = "Sphinx could not read the manual. PYTHON names the Python that has Sphinx; the default is python3.";
  const facts = JSON.parse(output(process.env.PYTHON ?? "python3", [script, manual], advice));
  const site = mkdtempSync(join(tmpdir(), "jldoc-fidelity-"));
  process.on("exit", () => rmSync(site, { recursive: true }));
  output(process.execPath, [BIN, "rst2md", manual, "--out-dir", site], "The conversion failed.");
  return compareManual(facts, (page) => {
    const path = join(site, `${page}.md`);
    return existsSync(path) ? fromJuliaMarkdown(readFileSync(path, "utf8")) : undefined;
  });
}

// npm runs scripts in the project's root, and keeps the user's folder in INIT_CWD.
const manuals = process.argv.slice(2).map((folder) => resolve(process.env.INIT_CWD ?? "", folder));
if (manuals.length === 0 || !manuals.every(existsSync)) fail("Usage: npm run fidelity -- SPHINX_FOLDER...");

for (const manual of manuals) {
  const { totals, strayCount, misses } = measure(manual);
  const kinds = Object.entries(totals).filter(([, { found }]) => found > 0);
  const shares = kinds.map(([kind, { found, kept }]) => `${kind} ${kept}/${found}`);
  console.log(`${manual}: ${shares.join(", ")}, stray markup ${strayCount}`);
  for (const { page, what, items } of misses) {
    console.log(`  ${page}: ${what}: ${JSON.stringify(items).slice(0, LONGEST_LIST)}`);
  }
  if (kinds.some(([, { found, kept }]) => kept < found * LEAST_SHARE)) process.exitCode = 1;
}

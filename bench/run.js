import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { filesBelow, megabytes, writeCopies, writeLegacySource, writeManual, writeSmallPage } from "./corpus.js";
import { fastestTimes, peakMemory, run } from "./measure.js";

const BIN = resolve(import.meta.dirname, "../bin/jldoc-migrate.js");
const PEERS = ["restructured", "rst-compiler"];
const COPIES = 10;

const cwd = mkdtempSync(join(tmpdir(), "jldoc-bench-"));
process.on("exit", () => rmSync(cwd, { recursive: true }));
const at = (name) => join(cwd, name);
const node = (args, codes) => run(process.execPath, args, { cwd, codes });
const clearOutput = () => rmSync(at("out"), { recursive: true, force: true });
const conversion = (source) => [BIN, "rst2md", source, "--out-dir", "out"];
const convert = (source, runs) => ({ runs, prepare: clearOutput, work: () => node(conversion(source)) });
const row = (name, seconds, remark = "") =>
  console.log(`${name.padEnd(28)}${seconds.toFixed(3).padStart(8)} s  ${remark}`.trimEnd());
const ratio = (a, b) => (a / b).toFixed(1);

function pandocJobs(pages) {
  if (spawnSync("pandoc", ["--version"]).error) return {};
  const pandoc = (files) =>
    run("pandoc", ["--quiet", "-f", "rst", "-t", "markdown", "-o", at("pandoc.md"), ...files], { cwd: at("doc") });
  return {
    "pandoc, one process": { runs: 2, work: () => pandoc(pages) },
    "pandoc, one per file": { runs: 2, work: () => pages.map((page) => pandoc([page])) },
  };
}

function againstOthers(pages) {
  const failures = {};
  const peerJob = (name) => ({
    runs: 1,
    work() {
      failures[name] = Number(
        node([join(import.meta.dirname, "parse-with-peer.js"), name, ...pages])
          .stdout.trim()
          .split("\n")
          .at(-1),
      );
    },
  });
  const pandoc = pandocJobs(pages);
  const times = fastestTimes({
    rst2md: convert("doc", 7),
    copies: convert("copies", 2),
    ...pandoc,
    ...Object.fromEntries(PEERS.map((name) => [name, peerJob(name)])),
  });
  const against = (name) => `${ratio(times[name], times.rst2md)} times rst2md`;
  clearOutput();
  row("rst2md", times.rst2md, `self-check on; peak memory ${peakMemory(conversion("doc"), { cwd }).toFixed(0)} MB`);
  for (const name of Object.keys(pandoc)) row(name, times[name], against(name));
  if (Object.keys(pandoc).length === 0) console.log("pandoc is absent: install Debian's package to compare with it");
  for (const name of PEERS)
    row(`${name}, parsing only`, times[name], `${against(name)}; gave up on ${failures[name]} files`);
  row(`rst2md, ${COPIES} copies`, times.copies, against("copies"));
}

function startUp() {
  const times = fastestTimes({
    empty: { runs: 100, work: () => node(["--eval", ""]) },
    small: convert("small/page.rst", 100),
  });
  row("empty Node process", times.empty);
  row("rst2md, one small file", times.small, `${(times.small / times.empty).toFixed(2)} times the empty process`);
}

/** Each works out all its changes and writes none, so it exits with 1. */
function otherCommands(pages) {
  node([BIN, "rst2md", "doc", "--out-dir", "site"]);
  const [source, site] = [filesBelow(at("src"), ".jl"), filesBelow(at("site"), ".md")];
  const inputs = {
    "docile src --check": source,
    "fences src --check": source,
    "fences doc --check": pages,
    "fences site --check": site,
    "check site": site,
  };
  const jobs = Object.keys(inputs).map((line) => [
    line,
    { runs: 3, work: () => node([BIN, ...line.split(" ")], [0, 1]) },
  ]);
  const times = fastestTimes({ rst2md: convert("doc", 3), ...Object.fromEntries(jobs) });
  for (const [line, files] of Object.entries(inputs)) {
    const perByte = ratio(times[line] / megabytes(files), times.rst2md / megabytes(pages));
    row(line, times[line], `${perByte} times rst2md per byte (${megabytes(files).toFixed(1)} MB)`);
  }
}

const name = writeManual(at("doc"));
writeCopies(at("doc"), at("copies"), COPIES);
writeSmallPage(at("small"));
writeLegacySource(at("src"));
const pages = filesBelow(at("doc"), ".rst");

console.log(`${name}: ${pages.length} files, ${megabytes(pages).toFixed(1)} MB`);
console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}; the fastest run of each\n`);
againstOthers(pages);
startUp();
otherCommands(pages);

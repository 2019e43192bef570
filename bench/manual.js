import { spawnSync } from "node:child_process";
import { rmSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { filesBelow, megabytes, writeCopies, writeLegacySource, writeSmallPage } from "./corpus.js";
import { BIN, medianTimes, peakMemory, printRow, ratio, run, runTogether } from "./measure.js";

// Each part runs in the folder `cwd`, which has the manual in `doc`.

const PEERS = ["restructured", "rst-compiler"];
const COPIES = 10;

const conversion = (source) => [BIN, "rst2md", source, "--out-dir", "out"];
const clearOutput = (cwd) => rmSync(join(cwd, "out"), { recursive: true, force: true });
const convert = (cwd, source, runs) => ({
  runs,
  prepare: () => clearOutput(cwd),
  work: () => run(process.execPath, conversion(source), { cwd }),
});

/** Deals the files, largest first, into shares of about one size. */
function evenShares(files, count) {
  const shares = Array.from({ length: count }, () => ({ size: 0, files: [] }));
  for (const file of files.toSorted((a, b) => statSync(b).size - statSync(a).size)) {
    const [smallest] = shares.toSorted((a, b) => a.size - b.size);
    smallest.size += statSync(file).size;
    smallest.files.push(file);
  }
  return shares.map((share) => share.files).filter((share) => share.length > 0);
}

export async function againstPandoc(cwd, pages) {
  const version = spawnSync("pandoc", ["--version"], { encoding: "utf8" }).stdout?.match(/[\d.]+/)?.[0];
  const pandoc = (cores, runs) => {
    const flags = (index) => ["--quiet", "-f", "rst", "-t", "markdown", "-o", join(cwd, `pandoc${index}.md`)];
    const argumentLists = evenShares(pages, cores).map((share, index) => [...flags(index), ...share]);
    return { runs, work: () => runTogether("pandoc", argumentLists, { cwd: join(cwd, "doc") }) };
  };
  const peers = version
    ? {
        [`pandoc ${version}, all cores`]: pandoc(availableParallelism(), 5),
        [`pandoc ${version}, one core`]: pandoc(1, 1),
      }
    : {};
  const times = await medianTimes({ rst2md: convert(cwd, "doc", 5), ...peers });
  clearOutput(cwd);
  printRow(
    "rst2md",
    times.rst2md,
    `self-check on; peak memory ${peakMemory(conversion("doc"), { cwd }).toFixed(0)} MB`,
  );
  for (const name of Object.keys(peers))
    printRow(name, times[name], `${ratio(times[name], times.rst2md)} times rst2md`);
  if (!version) console.log("pandoc is not on PATH, so its rows are left out");
}

export async function againstParsers(cwd, pages) {
  const failures = {};
  const parse = (name) => ({
    runs: 1,
    work() {
      const { stdout } = run(process.execPath, [join(import.meta.dirname, "parse-with-peer.js"), name, ...pages]);
      failures[name] = Number(stdout.trim().split("\n").at(-1));
    },
  });
  writeCopies(join(cwd, "doc"), join(cwd, "copies"), COPIES);
  const times = await medianTimes({
    rst2md: convert(cwd, "doc", 3),
    copies: convert(cwd, "copies", 1),
    ...Object.fromEntries(PEERS.map((name) => [name, parse(name)])),
  });
  const against = (name) => `${ratio(times[name], times.rst2md)} times rst2md`;
  for (const name of PEERS) {
    printRow(`${name}, parsing only`, times[name], `${against(name)}; gave up on ${failures[name]} files`);
  }
  printRow(`rst2md, ${COPIES} copies`, times.copies, against("copies"));
}

export async function startUp(cwd) {
  writeSmallPage(join(cwd, "small"));
  const times = await medianTimes({
    empty: { runs: 31, work: () => run(process.execPath, ["--eval", ""]) },
    small: convert(cwd, "small/page.rst", 31),
  });
  printRow("empty Node process", times.empty);
  printRow("rst2md, one small file", times.small, `${ratio(times.small, times.empty)} times the empty process`);
}

/** Each works out all its changes and writes none, so it may exit with 1. */
export async function otherCommands(cwd, pages) {
  const command = (words) => run(process.execPath, [BIN, ...words.split(" ")], { cwd, codes: [0, 1] });
  writeLegacySource(join(cwd, "src"));
  command("rst2md doc --out-dir site");
  const [source, site] = [filesBelow(join(cwd, "src"), ".jl"), filesBelow(join(cwd, "site"), ".md")];
  const inputs = {
    "docile src --check": source,
    "fences src --check": source,
    "fences doc --check": pages,
    "fences site --check": site,
    "check site": site,
  };
  const jobs = Object.keys(inputs).map((words) => [words, { runs: 3, work: () => command(words) }]);
  const times = await medianTimes({ rst2md: convert(cwd, "doc", 3), ...Object.fromEntries(jobs) });
  for (const [words, files] of Object.entries(inputs)) {
    const perByte = ratio(times[words] / megabytes(files), times.rst2md / megabytes(pages));
    printRow(words, times[words], `${perByte} times rst2md per byte (${megabytes(files).toFixed(1)} MB)`);
  }
}

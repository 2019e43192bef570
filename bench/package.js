import { spawnSync } from "node:child_process";
import { basename, join } from "node:path";
import { filesBelow, megabytes } from "./corpus.js";
import { BIN, medianTimes, peakMemory, printRow, ratio, run } from "./measure.js";

const PARSE_ALL = "for file in eachline(stdin) Meta.parseall(read(file, String)) end";

/** Times `check` on a Julia package against Julia's own parser, and on one page against the whole. */
export async function checkPackage(cwd) {
  const source = filesBelow(join(cwd, "src"), ".jl");
  const pages = filesBelow(join(cwd, "docs/src"), ".md").sort((a, b) => megabytes([a]) - megabytes([b]));
  const check = (path) => ({
    runs: 5,
    work: () => run(process.execPath, [BIN, "check", path], { cwd, codes: [0, 1] }),
  });
  const julia = spawnSync("julia", ["--version"], { encoding: "utf8" }).stdout?.match(/[\d.]+/)?.[0];
  const parse = () => run("julia", ["--startup-file=no", "-e", PARSE_ALL], { input: source.join("\n") });
  const page = pages[Math.floor(pages.length / 2)];
  const times = await medianTimes({
    whole: check("."),
    ...(page && { page: check(page) }),
    ...(julia && { julia: { runs: 5, work: parse } }),
  });

  console.log(
    `\n${basename(cwd)}: ${source.length} source files, ${megabytes(source).toFixed(1)} MB; ${pages.length} pages`,
  );
  const memory = peakMemory([BIN, "check", "."], { cwd, codes: [0, 1] });
  printRow("check .", times.whole, `peak memory ${memory.toFixed(0)} MB`);
  if (page) printRow("check, the median page", times.page, `${ratio(times.page, times.whole)} times the whole`);
  if (julia) printRow(`Meta.parseall, Julia ${julia}`, times.julia, `${ratio(times.julia, times.whole)} times check`);
  else console.log("julia is not on PATH, so its row is left out");
}

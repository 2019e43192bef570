import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { sandbox } from "../../support/cli.js";
import { migrated, page } from "../../support/package.js";
import { describeMissing, findProgram } from "../../support/programs.js";

const NAME = "links to the old site's anchors, in a browser";
const executablePath = process.env.CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome");

/** The ids are those that Documenter gives these headings and this docstring. */
const built = (root) => `<!doctype html><meta charset="utf-8"><script src="${root}/assets/old-anchors.js"></script>
  <h1 id="Use">Use</h1><h2 id="Growing-kelp">Growing kelp</h2><h2 id="my_label">Cutting</h2><h2 id="Über-α">Über α</h2>
  <details class="docstring"><summary id="Pkg.weigh-Tuple{Any}">weigh</summary></details>`;

if (!executablePath) describeMissing(NAME, "Chromium");
else {
  test(NAME, { timeout: 60_000 }, async () => {
    const use = page(
      "Use",
      "Growing kelp\n------------",
      ".. _my_label:",
      "Cutting\n-------",
      "Über α\n------",
      ".. function:: weigh(x)",
    );
    const { after } = migrated(
      {
        "src/Pkg.jl": 'module Pkg\n"Weighs."\nweigh(x) = x\nend\n',
        "doc/conf.py": 'master_doc = "contents"',
        "doc/contents.rst": page("Top", "Growing kelp\n------------"),
        "doc/a b/use.rst": use,
      },
      { api: "docs" },
    );
    const box = sandbox({
      "dev/assets/old-anchors.js": after["docs/src/assets/old-anchors.js"],
      "dev/contents.html": after["docs/src/contents.html"],
      "dev/index.html": built("."),
      "dev/a b/use.html": built(".."),
      "dev/a b/use/index.html": built("../.."),
    });
    const browser = await chromium.launch({ executablePath });
    onTestFinished(() => browser.close());
    const tab = await browser.newPage();
    const errors = [];
    tab.on("pageerror", (error) => errors.push(error));
    const target = () => tab.evaluate(() => document.querySelector(":target")?.textContent);
    const cases = {
      "growing-kelp": "Growing kelp",
      "my-label": "Cutting",
      cutting: "Cutting",
      uber: "Über α",
      weigh: "weigh",
      Use: "Use",
      constructor: undefined,
    };
    // The first link of each page loads it. The others only change the fragment.
    for (const file of ["dev/a b/use.html", "dev/a b/use/index.html"]) {
      for (const [old, heading] of Object.entries(cases)) {
        await tab.goto(`${pathToFileURL(box.path(file))}#${old}`);
        await expect.poll(target, { timeout: 10_000, message: old }).toBe(heading);
      }
    }
    await tab.goto(`${pathToFileURL(box.path("dev/contents.html"))}#growing-kelp`, { waitUntil: "commit" });
    await tab.waitForURL(/index\.html#Growing-kelp$/);
    expect(errors).toEqual([]);
  });
}

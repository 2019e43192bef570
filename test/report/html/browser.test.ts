import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { htmlReport } from "../../../src/report/html/page.js";

const executablePath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);
const isSkipped = !executablePath && !process.env.REQUIRE_BROWSER;
if (isSkipped) process.stderr.write("skipped, because Chromium is not on PATH: the review page in a browser\n");

const rules = { "unknown-role": { severity: "warning", summary: "A role is unknown.", remedy: "Map the role." } };
const finding = (severity, rule, line, message) => ({ severity, rule, file: "", line, column: 1, message });
const files = [
  { path: "docs/logo.png", kind: "copy", from: "doc/logo.png", diagnostics: [] },
  {
    path: "docs/orbits.md",
    kind: "rename",
    from: "doc/orbits.rst",
    before: "Orbits\n======\n\nThe period is\n:math:`T^2`,\nsays :who:`Kepler`.\n\n.. note:: Mind the units.\n",
    after: "# Orbits\n\nThe period is\n``T^2``,\nsays Kepler.\n\n!!! note\n    Mind the units.\n",
    alignment: [
      { sourceLine: 1, outputLine: 1 },
      { sourceLine: 4, outputLine: 3 },
      { sourceLine: 8, outputLine: 7 },
    ],
    diagnostics: [finding("warning", "unknown-role", 6, "who is unknown"), finding("note", "aside", 1, "a remark")],
  },
  { path: "src/z.jl", kind: "unchanged", before: "f()\n", diagnostics: [finding("error", "broken", 1, "it fails")] },
];

describe.skipIf(isSkipped)("the review page in a browser", () => {
  let browser: Browser;
  let folder: string;
  beforeAll(async () => {
    if (!executablePath) throw new Error("REQUIRE_BROWSER is set, but Chromium is not on PATH");
    folder = mkdtempSync(join(tmpdir(), "review-page-"));
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  });
  afterAll(async () => {
    await browser?.close();
    if (folder) rmSync(folder, { recursive: true });
  });

  /** `troubles` gathers script errors, refusals by the security policy, and requests for anything but the page. */
  async function open(input = {}, options = {}) {
    const path = join(folder, "review.html");
    writeFileSync(path, htmlReport({ title: "Review", files, rules, ...input }));
    const url = pathToFileURL(path).href;
    const page = await browser.newPage({ offline: true, ...options });
    const troubles = [];
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("console", (message) => troubles.push(message.text()));
    page.on("request", (request) => request.url().startsWith(url) || troubles.push(request.url()));
    await page.goto(url);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const shownFile = () => page.locator("section:visible h2").innerText();
    const focusedText = () => page.locator(":focus").innerText();
    return { page, troubles, press, shownFile, focusedText };
  }

  test("j and k go through the files, those that need attention first", async () => {
    const { page, troubles, press, shownFile } = await open();
    const seen = [await shownFile()];
    for (const key of "jjjjk") {
      await press(key);
      seen.push(await shownFile());
    }
    expect(seen).toEqual([
      "Overview",
      "src/z.jl",
      "docs/orbits.md",
      "docs/logo.png",
      "docs/logo.png",
      "docs/orbits.md",
    ]);
    await page.reload();
    expect(await shownFile()).toBe("docs/orbits.md");
    await page.goBack();
    await expect.poll(shownFile).toBe("docs/logo.png");
    expect(troubles).toEqual([]);
  });

  test("n and p go through the findings across files, and leave out hidden notes", async () => {
    const { press, focusedText } = await open();
    await press("n", "n");
    expect(await focusedText()).toContain("a remark");
    await press("p", "i", "n");
    expect(await focusedText()).toMatch(/who is unknown\s+Map the role/);
    await press("p");
    expect(await focusedText()).toContain("it fails");
  });

  test("a block stands level with its source, and a finding below its line", async () => {
    const { page, press } = await open();
    await press("j", "j");
    const top = async (selector) => (await page.locator(`${selector}:visible`).boundingBox()).y;
    expect(Math.abs((await top(".admonition")) - (await top('[data-n="8"]')))).toBeLessThan(4);
    expect(await page.locator('[data-n="6"] + .finding').innerText()).toContain("who is unknown");
    expect(await top("msup > mn")).toBeLessThan(await top("msup > mi"));
    await press("m");
    expect(await page.locator("section:visible").innerText()).toContain("``T^2``");
    expect(await page.locator("math").isVisible()).toBe(false);
  });

  test("the filter takes a path, or a rule from the overview", async () => {
    const { page, press, shownFile, focusedText } = await open();
    await page.getByRole("button", { name: "unknown-role" }).click();
    expect(await focusedText()).toContain("who is unknown");
    expect(await page.locator("nav a[data-path]:visible").count()).toBe(1);
    await press("/", ..."z.jl", "Enter");
    expect(await shownFile()).toBe("src/z.jl");
    await press("/", "Escape");
    expect(await page.locator("nav a[data-path]:visible").count()).toBe(3);
  });

  test("the colours follow the system, and t switches them", async () => {
    const { page, press } = await open({}, { colorScheme: "dark" });
    const redness = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    expect(await redness()).toBeLessThan(50);
    await press("t");
    expect(await redness()).toBe(255);
  });

  test("on a narrow screen a block stands below its source, and nothing scrolls sideways", async () => {
    const { page, press } = await open({}, { viewport: { width: 360, height: 700 } });
    const pageWidth = () => page.evaluate(() => document.documentElement.scrollWidth);
    expect(await pageWidth()).toBe(360);
    await press("j", "j");
    const [source, result] = await Promise.all(
      ['[data-n="8"]:visible', ".admonition"].map((selector) => page.locator(selector).boundingBox()),
    );
    expect(result.y).toBeGreaterThan(source.y + source.height);
    expect(await pageWidth()).toBe(360);
  });

  test("files are hidden while the page loads, so that a large manual is not laid out whole", async () => {
    const page = await browser.newPage({ offline: true });
    const source = htmlReport({ title: "Review", files, rules });
    await page.setContent(source.slice(0, source.indexOf("</main>")));
    expect(await page.locator("section").count()).toBe(4);
    expect(await page.locator("section:visible").count()).toBe(0);
  });

  test("without scripts every file is shown", async () => {
    const { page } = await open({}, { javaScriptEnabled: false });
    expect(await page.locator("section:visible").count()).toBe(4);
  });

  test("users' text and raw HTML stay text", async () => {
    const text = '</title></script>"><img src=x.png><script>document.title=1</script>';
    const after = [
      `# ${text}`,
      `\`\`\`@raw html\n${text}\n\`\`\``,
      `[a](javascript:void) ![${text}](x.png) \`\`\\text{${text}}\`\` \`\`\\href{javascript:void}{a}\`\` \`\`{${text}\`\``,
      `!!! note "${text}"\n    body`,
    ].join("\n\n");
    const diagnostics = [finding("error", text, 1, text)];
    const { page, troubles, press, shownFile } = await open({
      title: text,
      files: [
        { path: `${text}\n%0A::\x1b[2J.md`, from: text, kind: "create", before: text, after, diagnostics },
        { path: text, kind: "edit", before: text, after, diagnostics: [] },
      ],
    });
    await press("j");
    expect(await page.title()).toBe(text);
    expect(await shownFile()).toBe(`${text} %0A::‹U+001B›[2J.md`);
    expect(await page.locator(".directive pre").innerText()).toBe(text);
    expect(await page.locator("img, main script, main [href]").count()).toBe(0);
    expect(troubles).toEqual([]);
  });
});

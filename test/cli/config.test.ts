import { expect, test } from "vitest";
import { scriptedSandbox } from "../support/cli.js";

const CONFIG = ".jldoc-migrate.toml";
const PAGES = { "doc/a.md": "", "doc/b.md": "", "doc/old/c.md": "" };

/** The options that reach the codemod, and the files that it examines. */
function seen(box, words, cwd = ".") {
  const { nextSteps, files } = JSON.parse(box.run(`${words} --format json`, { echoOptions: true }, { cwd }).stdout);
  return { options: JSON.parse(nextSteps[0]), files };
}

test("the file is found upward, and its paths and globs are relative to it", () => {
  const config = 'out-dir = "site"\nignore = ["doc/old"]\n[roles]\nissue = "text"\n';
  const box = scriptedSandbox({ ...PAGES, [CONFIG]: config }, { git: true });
  expect(seen(box, "change .", "doc")).toEqual({
    options: { outDir: "../site", roles: { issue: "text" }, disable: [] },
    files: ["a.md", "b.md"],
  });
});

test("a command's table overrides the top, flags override both, and ignore and disable add up", () => {
  const config = `style = "plain"\nout-dir = "a"\nignore = ["old"]\ndisable = ["skipped-folder"]
[change]\nstyle = "fancy"\nout-dir = "b"\n[whole]\nonly = ["skipped-folder"]\n`;
  const box = scriptedSandbox({ ...PAGES, [CONFIG]: config }, { git: true });
  expect(seen(box, "change doc --out-dir c --ignore b.md --disable legacy-encoding")).toEqual({
    options: { style: "fancy", outDir: "c", disable: ["skipped-folder", "legacy-encoding"] },
    files: ["doc/a.md"],
  });
  expect(seen(box, "inspect doc").options).toEqual({ disable: ["skipped-folder"] });
});

test("--config names another file, and --no-config reads none", () => {
  const box = scriptedSandbox({ ...PAGES, [CONFIG]: 'style = "plain"', "other.toml": '\uFEFFstyle = "fancy"\r\n' });
  expect(seen(box, "change doc --config other.toml").options.style).toBe("fancy");
  expect(seen(box, "change doc --no-config").options.style).toBeUndefined();
});

test("the search stops at the repository's root", () => {
  const box = scriptedSandbox({ [CONFIG]: 'style = "plain"', "repo/.git/HEAD": "" });
  expect(seen(box, "change repo").options.style).toBeUndefined();
});

test.each([
  ["stritc = true", ': unknown key "stritc"; did you mean "strict"?'],
  ["outDir = 'x'", ': unknown key "outDir"; did you mean "out-dir"?'],
  ["[chnage]", ': unknown key "chnage"; did you mean "change"?'],
  ["[inspect]\nforce = true", ': in [inspect], unknown key "force"'],
  ["change = 1", ': "change" must be a table'],
  ["disable = ['legacy-encodin']", ': unknown rule "legacy-encodin"; did you mean "legacy-encoding"?'],
  ["disable = ['outside-repository']", ': the rule "outside-repository" cannot be switched off'],
  ["strict = 'yes'", ': "strict" must be true or false'],
  ["ignore = 'doc'", ': "ignore" must be a list of strings'],
  ["style = 'bold'", ': "style" must be one of "plain", "fancy"'],
  ["roles.issue = 'link'", ': "roles" must map "issue" to one of "code", "text"'],
  ["strict = true\nformat = json", ":2:10: "],
  ["allow-path = ['/']", ': "allow-path" can be given only on the command line'],
  ["[change]\nallow-path = ['/']", ': in [change], "allow-path" can be given only on the command line'],
  ["out-dir = '../other'", "other is outside the repository"],
  ["out-dir = 'link'", ": link is outside the repository"],
  ["html = '../other/x.html'", "x.html is outside the repository"],
  ["force = true\ndiff = '.git/HEAD'", ": .git/HEAD is outside the repository"],
])("%j is refused", (config, message) => {
  const box = scriptedSandbox({
    "repo/.git/HEAD": "head",
    "repo/doc/a.md": "",
    [`repo/${CONFIG}`]: config,
    "other/x": "",
  });
  box.link("repo/link", "../other");
  const before = box.snapshot();
  const { status, stderr } = box.run("change doc", {}, { cwd: "repo" });
  expect(status).toBe(2);
  expect(stderr).toContain(`error: ${CONFIG}:`);
  expect(stderr).toContain(message);
  expect(box.snapshot()).toEqual(before);
});

test("a configuration file that is a link to a file outside is not read", () => {
  const box = scriptedSandbox({ "repo/.git/HEAD": "", "secret.toml": "password = 1" });
  box.link(`repo/${CONFIG}`, "../secret.toml");
  const { status, stderr } = box.run("change repo");
  expect(status).toBe(2);
  expect(stderr).not.toContain("password");
});

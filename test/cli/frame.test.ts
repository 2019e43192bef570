import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { commands } from "../../src/cli/commands.js";
import { cleanEnv, sandbox, scriptedLauncher, scriptedSandbox } from "../support/cli.js";

const PAGE = { "doc/a.md": "old\n" };
const changes = [{ kind: "edit", path: "doc/a.md", text: "new\n" }];
const finding = (severity, rule = "invalid-directive") => ({
  diagnostics: [{ rule, severity, file: "doc/a.md", message: "found" }],
});

test("--version and --help", () => {
  const box = sandbox();
  expect(box.run("--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  const help = box.run("--help").stdout;
  for (const { name } of commands) {
    expect(help).toContain(`  jldoc-migrate ${name}`);
    expect(box.run([name, "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples:") });
  }
});

test.each([
  ["change doc", { changes }, 0],
  ["change doc --dry-run", { changes }, 0],
  ["change doc --check", { changes }, 1],
  ["change doc --check", finding("warning"), 0],
  ["change doc --strict", finding("warning"), 1],
  ["change doc --strict", finding("note"), 0],
  ["change doc --strict --disable invalid-directive", finding("warning"), 0],
  ["change doc --strict --only legacy-encoding,skipped-folder", finding("warning"), 0],
  ["change doc", finding("error"), 2],
  ["change doc --only invalid-directive", finding("error", "limit-exceeded"), 2],
  ["change doc --only invalid-directive", finding("error", "self-check"), 2],
  ["inspect doc", finding("note"), 0],
  ["inspect doc", finding("warning"), 1],
  ["inspect doc", finding("error"), 1],
  ["inspect doc", finding("error", "unreadable-file"), 2],
])("%s on %j exits with %i", (words, script, status) => {
  expect(scriptedSandbox(PAGE).run(words, script).status).toBe(status);
});

test.each([
  [[], "Usage:"],
  ["chnage doc", "Did you mean change?"],
  ["change", "missing required argument"],
  ["change doc --dryrun", "Did you mean --dry-run?"],
  ["change doc --format xml", "Allowed choices are text, json, github, sarif"],
  ["change doc missing", "error: missing: no such file or folder"],
  [["change", ""], "a path must not be empty"],
  [["change", "doc", "--out-dir", ""], "out-dir must not be empty"],
  ["change doc --only invalid-directiv", 'unknown rule "invalid-directiv"; did you mean "invalid-directive"?'],
  ["change doc --disable output-exists", 'the rule "output-exists" cannot be switched off'],
  ["change -", "- needs --stdin-filepath"],
  ["change - doc --stdin-filepath a.md", "cannot be combined"],
  ["change doc --stdin-filepath a.md", "needs - as the path"],
  ["change doc --html doc/a.md", "--html doc/a.md: a file that is no such report is there already"],
  ["change doc --force --diff doc/a.md", "--diff doc/a.md: a file that is no such report is there already"],
  ["change doc --diff doc", "--diff doc: it is a folder"],
  ["change doc --html doc/a.md/x.html", "cannot write doc/a.md/x.html: a file is where a folder should be"],
  [`change doc --html new/${"x".repeat(300)}`, "the name is too long"],
  ["change doc --diff x --html x", "need files of their own"],
  ["whole doc/a.md", "doc/a.md: not a folder"],
])("%j is wrong use", (words, message) => {
  const box = scriptedSandbox(PAGE);
  expect(box.run(words, { changes })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(box.snapshot()).toEqual(PAGE);
});

test("an unexpected exception is one line, and exit code 2", () => {
  expect(scriptedSandbox(PAGE).run("change doc", { crash: "x is undefined" })).toMatchObject({
    status: 2,
    stderr: "jldoc-migrate: error: unexpected failure: x is undefined (please report this as a bug)\n",
  });
});

test("an unexpected exception names the file at work, and --verbose adds the stack", () => {
  const box = scriptedSandbox(PAGE);
  const { status, stderr } = box.run("change doc", { changes, crashAt: "a.md" });
  expect(status).toBe(2);
  expect(stderr).toContain("doc/a.md:1:1: error [internal-error] unexpected failure: x is undefined\n  remedy");
  expect(box.snapshot()).toEqual(PAGE);
  for (const script of [{ crashAt: "a.md" }, { crash: "x" }]) {
    expect(box.run("change doc --verbose", script).stderr).toMatch(/^ {4}at codemod \(/m);
  }
});

describe("a dry run", () => {
  const diff = "diff --git a/doc/a.md b/doc/a.md\n--- a/doc/a.md\n+++ b/doc/a.md\n@@ -1 +1 @@\n-old\n+new\n";

  test("prints only the diff, relative to the repository's root, and its messages relative to the working directory", () => {
    const box = scriptedSandbox(PAGE, { git: true });
    const script = { changes: [{ ...changes[0], path: "a.md" }] };
    expect(box.run("change . --dry-run --check", script, { cwd: "doc" })).toMatchObject({
      stdout: diff,
      stderr: "would edit a.md\n\nchange: 1 file examined; would edit 1\n",
    });
    expect(box.snapshot()).toEqual(PAGE);
  });

  test("puts the diff in --diff, also beside a JSON report and over an earlier diff", () => {
    const box = scriptedSandbox({ ...PAGE, "x.diff": "diff --git a/y b/y\n" });
    expect(JSON.parse(box.run("change doc --diff x.diff --format json", { changes }).stdout).written).toBe(false);
    expect(box.snapshot()).toEqual({ ...PAGE, "x.diff": diff });
  });

  test("warns of a change that its diff cannot carry", () => {
    const box = scriptedSandbox({ "repo/.git/HEAD": "", "repo/a.md": "" });
    const script = { changes: [{ kind: "create", path: "../out/a.md", text: "x" }] };
    expect(box.run("change . --out-dir ../out --dry-run", script, { cwd: "repo" }).stderr).toContain(
      "../out/a.md:1:1: warning [outside-diff]",
    );
  });
});

describe("standard input", () => {
  const words = "change - --stdin-filepath doc/a.md";

  test("is filtered in its own encoding, and the file of that name stays", () => {
    const box = scriptedSandbox(PAGE);
    const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
    expect(box.run(words, { changes }, { input: utf16("piped\n") }).output).toEqual(utf16("new\n"));
    expect(box.snapshot()).toEqual(PAGE);
  });

  test("passes through if nothing changes", () => {
    expect(scriptedSandbox().run(words, {}, { input: "piped\r\n" })).toMatchObject({ status: 0, stdout: "piped\r\n" });
  });

  test("gives a diff with --dry-run, and nothing with --check", () => {
    const box = scriptedSandbox(PAGE);
    expect(box.run(`${words} --dry-run`, { changes }, { input: "piped\n" }).stdout).toContain("-piped\n+new\n");
    expect(box.run(`${words} --check`, { changes }, { input: "piped\n" })).toMatchObject({ status: 1, stdout: "" });
  });
});

describe("confinement", () => {
  function withLinkOut() {
    const box = scriptedSandbox({ "repo/.git/HEAD": "", "repo/doc/a.md": "old\n", "other/a.md": "old\n" });
    box.link("repo/link", "../other");
    return box;
  }
  const create = (path) => ({ changes: [{ kind: "create", path, text: "x" }] });

  test.each([
    ["change link", { changes: [{ kind: "edit", path: "link/a.md", text: "x" }] }],
    ["change doc --out-dir link", create("link/b.md")],
    ["change doc --html link/b.html", {}],
    ["change doc --diff link/b.diff", {}],
  ])("%s does not follow the link out, until --allow-path allows it", (words, script) => {
    const box = withLinkOut();
    const before = box.snapshot();
    expect(box.run(words, script, { cwd: "repo" })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/out(side| of) the repository/),
    });
    expect(box.snapshot()).toEqual(before);
    expect(box.run(`${words} --allow-path ../other`, script, { cwd: "repo" }).status).toBe(0);
    expect(box.snapshot()).not.toEqual(before);
  });

  test("an output that the command line names may be anywhere", () => {
    const box = withLinkOut();
    expect(box.run("change doc --out-dir ../new/out", create("../new/out/b.md"), { cwd: "repo" }).status).toBe(0);
    expect(box.read("new/out/b.md")).toBe("x");
  });
});

describe("in a shell", () => {
  const shell = (box, line, script, env = {}) =>
    spawnSync("bash", ["-o", "pipefail", "-c", line], {
      cwd: box.root,
      encoding: "utf8",
      env: {
        ...cleanEnv,
        TERM: "xterm",
        NODE: process.execPath,
        CLI: scriptedLauncher,
        SCRIPT: JSON.stringify(script),
        ...env,
      },
    });

  test("a closed pipe is no error", () => {
    const box = scriptedSandbox({ "doc/a.md": "a line of text\n".repeat(100_000) });
    const result = shell(box, '"$NODE" "$CLI" change doc --dry-run | head -n 1', { changes });
    expect(result).toMatchObject({ status: 0, stderr: "change: 1 file examined; would edit 1\n" });
  });

  // These need /dev/full, and the `script` of util-linux for a terminal.
  describe.runIf(process.platform === "linux")("on Linux", () => {
    test("a report can go to a pipe", () => {
      const { stdout } = shell(scriptedSandbox(PAGE), '"$NODE" "$CLI" change doc --diff /dev/stdout | cat', {
        changes,
      });
      expect(stdout).toContain("+new");
    });

    test("output that cannot be written is an error", () => {
      const result = shell(scriptedSandbox(PAGE), '"$NODE" "$CLI" change doc --dry-run >/dev/full', { changes });
      expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("the disk is full") });
    });

    describe("a dry run of a whole package", () => {
      const pages = Array.from({ length: 9 }, (_, index) => ({
        kind: "create",
        path: `site/src/${index}.md`,
        text: "a\n",
      }));
      const script = {
        changes: [...pages, { kind: "rename", from: "doc/a.md", path: "site/make.jl" }],
        nextSteps: ["Build it."],
      };
      const onTerminal = (box, flags, env) =>
        shell(box, `script -qec '"$NODE" "$CLI" whole ${flags}' /dev/null`, script, {
          NO_COLOR: "1",
          TMPDIR: box.root,
          ...env,
        }).stdout.replaceAll("\r", "");

      test("goes through git's pager, and ends with the changes, the review page and the next command", () => {
        const box = scriptedSandbox(PAGE);
        const output = onTerminal(box, "--dry-run --force", { GIT_PAGER: 'sed "s/^/$LESS /"', PAGER: "false" });
        const page = /open: (.*)/.exec(output)[1];
        expect(output).toContain("FRX +++ b/site/src/8.md");
        expect(output.slice(output.indexOf("Nothing has"))).toBe(`Nothing has been changed yet. The real run would:
  create  site/make.jl
  create  9 .md files in site/src/
  delete  doc/a.md

To review the changes in a browser, open: ${page}
To make these changes, run: jldoc-migrate whole --force
`);
        expect(readFileSync(page, "utf8")).toContain('<span class="mark added">created</span>');
      });

      test.each([
        ["--dry-run --no-pager", "false"],
        ["--dry-run", "no-such-pager"],
      ])("%s prints the diff itself if the pager is %s", (flags, GIT_PAGER) => {
        expect(onTerminal(scriptedSandbox(PAGE), flags, { GIT_PAGER })).toContain("\n+++ b/site/src/8.md");
      });

      test("has no steps that assume the changes, in a pipe too", () => {
        const { stdout } = scriptedSandbox(PAGE).run("whole --diff x.diff --format json", script);
        expect(JSON.parse(stdout).nextSteps).toEqual(["To make these changes, run: jldoc-migrate whole --format json"]);
      });
    });

    test("a terminal gets progress and colour, but no colour under NO_COLOR", () => {
      const line = `script -qec '"$NODE" "$CLI" change doc --dry-run' /dev/null`;
      const script = { changes, pause: 200, ...finding("warning") };
      const { stdout } = shell(scriptedSandbox(PAGE), line, script);
      for (const part of ["[1/1] doc/a.md\r\x1b[K", "\x1b[32m+new", "\x1b[33mwarning"]) expect(stdout).toContain(part);
      expect(shell(scriptedSandbox(PAGE), line, script, { NO_COLOR: "1" }).stdout).not.toMatch(/\[\d+m/);
    });
  });
});

import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { onTestFinished } from "vitest";
import { lazy } from "../../src/core/lazy.js";
import { BACKUP_FOLDER } from "../../src/core/litter.js";
import { projectRoot } from "./shared.js";

/** The built command: `npm run build` comes before these tests. */
export const launcher = join(projectRoot, "bin/jldoc-migrate.js");
export const scriptedLauncher = join(projectRoot, "test/support/scripted.js");

// The tests must not write to the summary of the CI job that runs them, nor depend on settings for git or colour.
// Some tools colour their output wherever CI is set.
const AMBIENT = /^(GIT_|GITHUB_|(CI|NO_COLOR|FORCE_COLOR|LESS|PAGER)$)/;
export const cleanEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !AMBIENT.test(name))),
  GIT_CONFIG_GLOBAL: "/dev/null",
  XDG_CONFIG_HOME: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
};

/**
 * A temporary folder that holds `files` (texts or bytes by relative path) and is removed when the test ends.
 * `copyOf` starts it as a copy of another folder; `git` makes it a repository.
 */
export function sandbox(files = {}, { git = false, copyOf = undefined, program = launcher } = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "jldoc-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const path = (name = ".") => join(root, name);
  const withFolder = (name) => {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    return path(name);
  };
  const box = {
    root,
    path,
    read: (name) => fs.readFileSync(path(name), "utf8"),
    bytes: (name) => fs.readFileSync(path(name)),
    exists: (name) => fs.existsSync(path(name)),
    write: (name, content) => fs.writeFileSync(withFolder(name), content),
    link: (name, target) => fs.symlinkSync(target, withFolder(name)),
    /** Every file but the backups of --replace. */
    snapshot: () =>
      Object.fromEntries(Object.entries(snapshot(root)).filter(([name]) => !name.includes(BACKUP_FOLDER))),
    git: (args, input = undefined) =>
      execFileSync("git", args, { cwd: root, env: cleanEnv, input, stdio: "pipe" }).toString(),
    commit() {
      box.git(["add", "--all"]);
      box.git(["-c", "user.name=A", "-c", "user.email=a@example.org", "commit", "--quiet", "--message=a"]);
    },
    /**
     * Runs the command. `words` is a list, or a string to split at spaces. `output` is standard output as bytes.
     * It gets a process of its own if there is `input`, or if `node` gives flags for Node, even none.
     */
    run(line, { cwd = ".", input = undefined, env = {}, node = undefined } = {}) {
      const words = typeof line === "string" ? line.split(" ") : line;
      const options = { cwd: path(cwd), input, env: { ...cleanEnv, ...env }, maxBuffer: 2 ** 28 };
      const { status, signal, stdout, stderr } =
        node || input !== undefined || words.includes("-") || ![launcher, scriptedLauncher].includes(program)
          ? spawnSync(process.execPath, [...(node ?? []), program, ...words], options)
          : runResident(words, options, program === scriptedLauncher);
      const output = Buffer.from(stdout);
      return { status, signal, output, stdout: output.toString(), stderr: Buffer.from(stderr).toString() };
    },
  };
  // File by file, so that the copy is writable even if the original is not.
  for (const file of copyOf ? filesBelow(copyOf) : []) box.write(relative(copyOf, file), fs.readFileSync(file));
  for (const [name, content] of Object.entries(files)) box.write(name, content);
  if (git) box.git(["init", "--quiet"]);
  return box;
}

const LONGEST_RUN_MS = 300_000;
const resident = lazy(() => {
  const { port1, port2 } = new MessageChannel();
  const isDone = new Int32Array(new SharedArrayBuffer(4));
  // The stack is as deep as a process's own.
  const options = {
    workerData: { port: port2, isDone },
    transferList: [port2],
    execArgv: [],
    resourceLimits: { stackSizeMb: 1.2 },
  };
  new Worker(join(projectRoot, "test/support/resident.js"), options).unref();
  return { port: port1, isDone };
});

function runResident(words, { cwd, env }, isScripted) {
  const { port, isDone } = resident();
  const home = process.cwd();
  process.chdir(cwd);
  Atomics.store(isDone, 0, 0);
  port.postMessage({ words, env, isScripted });
  Atomics.wait(isDone, 0, 0, LONGEST_RUN_MS);
  process.chdir(home);
  const result = receiveMessageOnPort(port)?.message ?? { error: new Error("the command did not end") };
  if (result.error) throw result.error;
  return result;
}

function filesBelow(folder) {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== ".git")
    .flatMap((entry) => (entry.isDirectory() ? filesBelow(join(folder, entry.name)) : [join(folder, entry.name)]));
}

/** Every file by relative path, one character a byte. A link shows as "-> target". */
function snapshot(root) {
  const content = (file) =>
    fs.lstatSync(file).isSymbolicLink() ? `-> ${fs.readlinkSync(file)}` : fs.readFileSync(file, "latin1");
  return Object.fromEntries(filesBelow(root).map((file) => [relative(root, file), content(file)]));
}

/** A sandbox whose commands are those of scripted.js. `run(words, script)` gives their codemod its outcome. */
export function scriptedSandbox(files = {}, options = {}) {
  const box = sandbox(files, { ...options, program: scriptedLauncher });
  const run = (words, script = {}, { env = {}, ...rest } = {}) =>
    box.run(words, { ...rest, env: { ...env, SCRIPT: JSON.stringify(script) } });
  return { ...box, run };
}

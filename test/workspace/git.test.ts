import { describe, expect, it } from "vitest";
import { memoryFiles } from "../../src/core/files.js";
import { afterWrites } from "../../src/core/overlay.js";
import { Boundary } from "../../src/workspace/boundary.js";
import { Disk } from "../../src/workspace/disk.js";
import { LastCommits } from "../../src/workspace/git/last-commit.js";
import { sandbox } from "../support/cli.js";

const COMMIT = "-c user.name=A -c user.email=a@example.org commit -qm a --allow-empty";
const ORIGIN = "git@github.com:Sea/Kelp.jl.git";

function repository(files, ...commands) {
  const box = sandbox(files, { git: true });
  for (const command of commands) box.git(command.split(" "));
  return { ...box, disk: new Disk(new Boundary([box.root])) };
}

describe("a repository's remote and default branch", () => {
  it.each([
    ["no commits", ["checkout -qb trunk"], undefined, "trunk"],
    [
      "a topic branch",
      ["checkout -qb master", COMMIT, "checkout -qb topic", `remote add origin ${ORIGIN}`],
      ORIGIN,
      "master",
    ],
    ["packed references", ["checkout -qb main", COMMIT, "checkout -q --detach", "pack-refs --all"], undefined, "main"],
    [
      "origin/HEAD",
      [
        "checkout -qb main",
        COMMIT,
        `remote add origin ${ORIGIN}`,
        "symbolic-ref refs/remotes/origin/HEAD refs/remotes/origin/dev/1",
      ],
      ORIGIN,
      "dev/1",
    ],
    ["a remote of another name", ["checkout -qb main", `remote add hub ${ORIGIN}`], ORIGIN, "main"],
    [
      "a token",
      ["checkout -qb main", "remote add origin https://x:secret@github.com/a/b"],
      "https://github.com/a/b",
      "main",
    ],
  ])("are read with %s", (_, commands, remoteUrl, defaultBranch) => {
    const { disk, path, root } = repository({}, ...commands);
    expect(disk.repository(path("doc"))).toEqual({ root, remoteUrl, defaultBranch });
  });

  it("are read in a linked work tree", () => {
    const { disk, path } = repository(
      {},
      "checkout -qb main",
      COMMIT,
      `remote add origin ${ORIGIN}`,
      "worktree add -q side",
    );
    expect(disk.repository(path("side"))).toEqual({ root: path("side"), remoteUrl: ORIGIN, defaultBranch: "main" });
  });

  it("are read from memory, through an overlay", () => {
    const files = memoryFiles({
      "/p/.git/config": `[remote "origin"]\n\turl = "${ORIGIN}" # ours\n`,
      "/p/.git/HEAD": "ref: refs/heads/main\n",
    });
    const expected = { root: "/p", remoteUrl: ORIGIN, defaultBranch: "main" };
    expect(afterWrites(files, []).repository("/p/doc")).toEqual(expected);
    expect(files.repository("/q")).toBeUndefined();
  });
});

describe("what git ignores", () => {
  const texts = { ".gitignore": "build/\n*.md\n!keep.md\n", "a/.gitignore": "!b.md\n", "a/b.md": "", "a/c.md": "" };

  it("is what git check-ignore says, whether the file exists or not", () => {
    const { disk, path, git } = repository(texts);
    const names = ["x.md", "keep.md", "a/b.md", "a/c.md", "docs/build/keep.md", "docs/make.jl", "build"];
    const expected = git(["check-ignore", ...names])
      .trim()
      .split("\n");
    expect(names.filter((name) => disk.isGitIgnored(path(name)))).toEqual(expected);
    const inMemory = memoryFiles(Object.fromEntries(Object.entries(texts).map(([name, text]) => [path(name), text])));
    expect(names.filter((name) => inMemory.isGitIgnored(path(name)))).toEqual(expected);
  });

  it("is in listAll alone", () => {
    const { disk, path } = repository(texts);
    expect(disk.list(path("a"))).toEqual(["a/.gitignore", "a/b.md"].map(path));
    expect(disk.listAll(path("a"))).toEqual(["a/.gitignore", "a/b.md", "a/c.md"].map(path));
  });
});

describe.each(["sha1", "sha256"])("the last commit of a %s repository", (format) => {
  it.each([
    ["loose", "status"],
    ["packed with offsets", "gc -q --aggressive"],
    ["packed with names", "-c repack.useDeltaBaseOffset=false repack -qadf"],
  ])("is read when its objects are %s", (_, command) => {
    const pages = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`doc/é ${index}.rst`, `${index}\n`]));
    const box = sandbox(pages);
    box.git(["init", "-q", `--object-format=${format}`]);
    // The larger trees come first, so that git stores the last one as a delta.
    for (const index of [0, 100, 200]) {
      box.git(["rm", "-q", "--ignore-unmatch", `doc/é ${index}.rst`]);
      box.commit();
    }
    box.write("doc/staged.rst", "");
    box.git(["add", "."]);
    box.git(command.split(" "));
    const commits = new LastCommits();
    const holds = (name, text) => commits.holds(box.path(name), Buffer.from(text));
    expect([holds("doc/é 7.rst", "7\n"), holds("doc/é 299.rst", "299\r\n")]).toEqual([true, true]);
    expect([holds("doc/é 7.rst", "8\n"), holds("doc/é 200.rst", "200\n"), holds("doc/staged.rst", "")]).toEqual([
      false,
      false,
      false,
    ]);
  });
});

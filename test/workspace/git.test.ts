import { describe, expect, it } from "vitest";
import { memoryFiles } from "../../src/core/files.js";
import { afterWrites } from "../../src/core/overlay.js";
import { Boundary } from "../../src/workspace/boundary.js";
import { Disk } from "../../src/workspace/disk.js";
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

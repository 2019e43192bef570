import { expect, test } from "vitest";
import { findFixtures, readFixture } from "../support/fixtures.js";
import { describeJulia } from "../support/julia.js";
import { migrated, page, toctree } from "../support/package.js";

/** Parses each script, and prints "broken", "interpolates", or the site's name. Nothing is run. */
const READ_SCRIPTS = `
parts(x) = x isa Expr ? [x; mapreduce(parts, vcat, x.args; init = [])] : []
for script in split(read(stdin, String), '\\0')
    all = parts(Meta.parseall(String(script)))
    names = [x.args[2] for x in all if x.head == :kw && x.args[1] == :sitename]
    has(heads...) = any(x -> x.head in heads, all)
    print(has(:error, :incomplete) ? "broken" : has(:string) ? "interpolates" : join(names), '\\0')
end`;

const NAMES = ['Kelp "wet"', "Kelp $(exit(3)) $HOME", "Kelp\\n\\", 'Kelp """ #= ü 海'];

/** Each kind of source that gives a new make.jl, with `name` wherever the user's words go into it. */
const SOURCES = {
  Sphinx: (name) => ({
    "doc/conf.py": `project = ${JSON.stringify(name)}\nauthor = project\ncopyright = project\nrelease = project\n`,
    "doc/index.rst": page("Kelp", toctree(`:caption: ${name}`, `${name} <guide>`)),
    "doc/guide.rst": page("Guide"),
  }),
  MkDocs: (name) => ({
    "mkdocs.yml": JSON.stringify({ site_name: name, site_author: name, nav: [{ [name]: "index.md" }] }),
    "docs/index.md": "# Kelp\n",
  }),
};

describeJulia("make.jl", (julia) => {
  const read = (scripts) =>
    julia
      .run(["-e", READ_SCRIPTS], { input: scripts.join("\0") })
      .split("\0")
      .slice(0, -1);

  test("parses, in every golden result", () => {
    const scripts = findFixtures(".", /\/after\/.*make\.jl$|make\.after\.jl$/).map((name) => readFixture(name));
    expect(scripts.length).toBeGreaterThan(0);
    const verdicts = read([...scripts, "makedocs("]);
    expect(verdicts.map((verdict) => verdict === "broken")).toEqual([...scripts.map(() => false), true]);
  });

  test.each(Object.entries(SOURCES))("holds the user's words as text, from %s", (_, source) => {
    const scripts = NAMES.map((name) => migrated(source(name), { repo: "sea/Kelp.jl" }).after["docs/make.jl"]);
    expect(read(scripts)).toEqual(NAMES);
  });
});

/** A small package that gives every command something to do. */
export const legacyPackage = {
  REQUIRE: "Docile\njulia 0.3\n",
  "src/Brew.jl": `module Brew

using Docile

@doc """
Steep the leaves for a caf\u00e9.

 \`\`\`julia
 steep(green)
 \`\`\`
""" ->
steep(leaves) = leaves

end
`,
  "doc/conf.py": 'project = "Brew"\nmaster_doc = "index"\n',
  "doc/index.rst": `Brew
====

Tea for a caf\u00e9. Start with :ref:\`steeping\`.

.. toctree::

   guide/steeping
`,
  "doc/guide/steeping.rst": `.. _steeping:

Steeping
========

.. image:: pot.png

Heat the water, \u00e0 la fran\u00e7aise:

::

    heat(water)

Then pour it.

\`\`\`julia
pour(water)
\`\`\`

.. brewing-chart:: green
`,
  "doc/guide/pot.png": Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"),
  "doc/notes.md": "# Notes\n\nA caf\u00e9 needs water.\n\n ```julia\n boil()\n ```\n",
};

/** Each command with the flags that make it work differently. `.` is the package. */
const MORE_USES = {
  rst2md: [["--replace"], ["--out-dir", "docs/src"], ["--replace", "--out-dir", "docs/src"]],
  migrate: [["--replace"], ["--api=move"]],
};

export const usesOf = (commands) =>
  commands.flatMap(({ name }) => [[], ...(MORE_USES[name] ?? [])].map((flags) => [name, ".", ...flags]));

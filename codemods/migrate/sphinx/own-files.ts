import { parse } from "yaml";
import type { Files } from "../../../src/core/files.js";
import { ancestors, basename, dirname, isInside, join } from "../../../src/core/paths.js";
import type { Manual } from "../../../src/sphinx/discover.js";
import { textOrNothing } from "../search.js";

const SPHINX_COMMANDS = [
  // sphinx-build, python -m sphinx, or python setup.py build_sphinx
  /sphinx-(?:build|autobuild|apidoc|multiversion)|-m ?sphinx|\bbuild_sphinx\b/,
  // uses: sphinx-notes/pages@v3, or image: sphinxdoc/sphinx
  /\b(?:uses|image|container):.*(?:sphinx|readthedocs)/,
  // make -C doc html
  /(?:\bmake|\$\(MAKE\))\s+(?:\S+\s+){0,4}(?:html|dirhtml|latexpdf|linkcheck|doctest)\b/,
  // make -C doc, or cd docs && make
  /(?:\bmake|\$\(MAKE\)) +-C *docs?(?![\w.-])|\bcd +docs?\/? *(?:&&|;) *make\b/,
  // pip install sphinx, or pip install -r doc/requirements.txt
  /\binstall\b.*(?:sphinx|\bdocs?\/\S*requirements)/,
];
export const SPHINX_COMMAND = new RegExp(SPHINX_COMMANDS.map(({ source }) => source).join("|"), "i");

/** `requirements.txt`, `rtd-requirements.txt`, `requirements_docs.in`, or conda's `environment.yml`. */
const REQUIREMENTS = /\/(?:[\w.-]*requirements[\w.-]*\.(?:txt|in|pip)|environment\.ya?ml)$/i;

/** What served only Sphinx: conf.py and its extensions, the scripts that run it, and the set-up of Read the Docs. */
export function sphinxFiles(manual: Manual, root: string, files: Files): string[] {
  const folders = ancestors(manual.root).filter((folder) => folder === manual.root || isInside(root, folder));
  const confFile = join(manual.root, "conf.py");
  // A folder that holds a second manual keeps its scripts and requirements for that one.
  const unshared = folders.filter(
    (folder) => !files.list(folder).some((path) => isOtherManual(path, confFile, folder === root)),
  );
  const within = (names: readonly string[]) => unshared.flatMap((folder) => names.map((name) => join(folder, name)));
  const scripts = within(["Makefile", "make.bat"]).filter((path) => isQuickstartScript(textOrNothing(path, files)));
  const hosting = within([".readthedocs.yml", ".readthedocs.yaml", "readthedocs.yml", "readthedocs.yaml"]).filter(
    (path) => !/^mkdocs:/m.test(textOrNothing(path, files)),
  );
  const requirements = [
    ...unshared
      .filter((folder) => folder !== root)
      .flatMap((folder) => files.list(folder).filter((path) => dirname(path) === folder && REQUIREMENTS.test(path))),
    ...hosting.flatMap((path) => requirementsNamedIn(textOrNothing(path, files)).map((name) => join(root, name))),
  ].filter((path) => servesOnlySphinx(path, folders.slice(0, -1), files));
  const placeholders = files.list(manual.root).filter((path) => /\/_(?:static|templates)\/\.(?:git)?keep$/.test(path));
  return [confFile, ...scripts, ...hosting, ...requirements, ...localExtensions(manual), ...placeholders].filter(
    (path) => files.kind(path) === "file",
  );
}

function isOtherManual(path: string, confFile: string, isPackageRoot: boolean): boolean {
  const isVendored = isPackageRoot && /\/(?:deps|tests?|vendor|external)\//.test(path);
  return basename(path) === "conf.py" && path !== confFile && !isVendored;
}

/** The targets that sphinx-quickstart has written over the years, and sphinx-autobuild's. */
const QUICKSTART_TARGETS = new Set(
  `.PHONY % help clean html dirhtml singlehtml pickle web json htmlhelp qthelp applehelp devhelp epub epub3 latex latexpdf
  latexpdfja lualatexpdf xelatexpdf text man texinfo info gettext changes linkcheck doctest coverage xml pseudoxml dummy livehtml`.split(
    /\s+/,
  ),
);
/** `html: deps` or `a b:`, but not `X := 1`, as the targets. */
const MAKE_RULE = /^([\w.%/$()-][\w.%/$() -]*):(?![:=])/gm;

/** Whether a Makefile or a make.bat runs Sphinx, and has no target of its author's own. */
function isQuickstartScript(text: string): boolean {
  if (!/SPHINXBUILD|sphinx-build/.test(text)) return false;
  const rules = [...text.matchAll(MAKE_RULE)];
  const isStandard = (targets = "") =>
    targets
      .trim()
      .split(/\s+/)
      .every((target) => QUICKSTART_TARGETS.has(target));
  return rules.every(([, targets]) => isStandard(targets));
}

/** `python.install[].requirements` and `conda.environment`, and their names in version 1 of the format. */
function requirementsNamedIn(text: string): string[] {
  const names: string[] = [];
  const collect = (key: unknown, value: unknown) => {
    if (typeof value === "string" && /^(?:requirements(?:_file)?|environment|file)$/.test(String(key)))
      names.push(value);
    return value;
  };
  try {
    parse(text, collect, { logLevel: "silent" });
  } catch {
    // Read the Docs could not read it either.
  }
  return names;
}

/** Packages that build documentation: `sphinx>=1.8`, `myst-parser`, `git+https://github.com/JuliaLang/JuliaDoc.git`. */
const DOCS_TOOL =
  /sphinx|docutils|recommonmark|myst|m2r|breathe|numpydoc|juliadoc|furo|alabaster|pygments|jinja2|theme|readthedocs/i;

/** In the manual's folders, one such package shows what the list is for. Elsewhere the list must have nothing else. */
function servesOnlySphinx(path: string, manualFolders: readonly string[], files: Files): boolean {
  const lines = textOrNothing(path, files)
    .split("\n")
    .filter((line) => /^\s*[^\s#]/.test(line));
  const isTool = (line: string) => DOCS_TOOL.test(line);
  return manualFolders.includes(dirname(path))
    ? lines.length === 0 || lines.some(isTool)
    : lines.length > 0 && lines.every(isTool);
}

function localExtensions({ root, config }: Manual): string[] {
  const names = [config.settings.get("extensions")].flat().filter((name) => typeof name === "string");
  return names.flatMap((name) => [".", "_ext", "ext"].map((folder) => join(root, folder, `${basename(name)}.py`)));
}

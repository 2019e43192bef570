import { expect, test } from "vitest";
import { migrated, page, toctree } from "../../support/package.js";

const redirects = ({ after }) =>
  Object.fromEntries(
    Object.entries(after)
      .filter(([path]) => path.endsWith(".html"))
      .map(([path, text]) => [path, /location\.replace\("(.*)" \+ location\.hash\)/.exec(text)[1]]),
  );

test("the address of a master page that becomes index.md leads there", () => {
  const manual = {
    "doc/conf.py": 'master_doc = "contents"',
    "doc/contents.rst": page("All", toctree("index", "use")),
    "doc/index.rst": page("Welcome"),
    "doc/use.rst": page("Use"),
  };
  const first = migrated(manual);
  expect(redirects(first)).toEqual({ "docs/src/contents.html": "index.html" });
  expect(migrated(first.after).after).toEqual(first.after);
});

test("the addresses of an MkDocs site lead to their pages, if Read the Docs can send readers on", () => {
  const site = {
    "mkdocs.yml": "site_name: Pkg\n",
    "docs/index.md": "# Pkg\n",
    "docs/guide/index.md": "# Guide\n",
    "docs/guide/first use.md": "# Use\n",
  };
  expect(redirects(migrated(site))).toEqual({});
  expect(redirects(migrated({ ...site, ".readthedocs.yml": "" }))).toEqual({
    "docs/src/guide/first use/index.html": "../first%20use.html",
  });
});

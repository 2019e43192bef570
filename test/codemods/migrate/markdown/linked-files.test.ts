import { expect, test } from "vitest";
import { migrated, page } from "../../../support/package.js";

test("Markdown that a Sphinx manual only links to is converted, with what it uses in turn", () => {
  const { after, findings } = migrated(
    {
      "doc/conf.py": "",
      "doc/index.rst": page("Top", ":download:`notes <notes.md>` :download:`news <../NEWS.md>`"),
      "doc/notes.md": "# Notes\n\nCall a_b_c. ![](a.png) [up](index.rst) [on](more.md#top-1)\n\n![](gone.png)\n",
      "doc/more.md": "# Top\n\n# Top\n",
      "doc/a.png": "PNG",
      "NEWS.md": "# News\n",
    },
    { replace: true },
  );
  expect(after["docs/src/notes.md"]).toContain("Call a\\_b_c. ![](a.png) [up](index.md) [on](@ref top-1)");
  expect(after).toMatchObject({
    "docs/src/a.png": "PNG",
    "docs/src/assets/NEWS.md": "# News\n",
    "NEWS.md": "# News\n",
  });
  expect(findings).toEqual(["doc/notes.md:5 missing-file"]);
});

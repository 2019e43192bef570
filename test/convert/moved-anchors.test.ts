import { expect, test } from "vitest";
import { movedAnchors } from "../../src/convert/moved-anchors.js";
import { Site } from "../../src/convert/site/site.js";
import { draftPage } from "../../src/convert/write.js";
import { memoryFiles } from "../../src/core/files.js";
import { findManuals } from "../../src/sphinx/discover.js";
import { loadProject } from "../../src/sphinx/project.js";

function anchorsOf(rst, edit = (draft) => draft) {
  const files = memoryFiles({ "/doc/page.rst": rst });
  const site = new Site(loadProject(findManuals(["/doc"], files, [])[0], files, [], {}));
  return Object.fromEntries(movedAnchors(edit(draftPage(site.project.pages.get("page"), site, {})), site));
}

test("titles and labels lead to their headings", () => {
  const rst =
    "1. Ebb & Flöw\n=============\n\n.. _usage:\n\nUsage\n-----\n\nMore\n----\n\n[#]_\n\nMore\n----\n\n.. [#] Note";
  expect(anchorsOf(rst)).toEqual({
    "ebb-flow": "1.-Ebb-and-Flöw",
    usage: "usage",
    id1: "usage",
    more: "More",
    id3: "More-2",
    id4: "More-2",
  });
});

test("entries have the ids of old and new Sphinx, and a term leads to the heading above it", () => {
  const rst = "API\n===\n\n.. module:: Tides\n\n.. glossary::\n\n   Neap tide\n      Low.\n\n.. function:: fit!(x)";
  expect(anchorsOf(rst)).toEqual({
    api: "API",
    "module-Tides": "API",
    "term-Neap-tide": "API",
    "term-neap-tide": "API",
    "Tides.fit!": "fit!",
    "Tides.fit": "fit!",
  });
});

test("an entry that @docs shows leads to its binding", () => {
  const children = [{ type: "code", lang: "@docs", value: "Tides.fit(::Gauge)" }];
  expect(anchorsOf(".. function:: fit(x)", (draft) => ({ ...draft, tree: { children } }))).toEqual({
    fit: "Tides.fit",
  });
});

test("a backslash is doubled, as in the HTML that Documenter writes", () => {
  expect(anchorsOf("Max :math:`\\pi`\n===============")).toEqual({ "max-pi": "Max-\\\\pi" });
});

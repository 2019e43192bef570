import { expect, test } from "vitest";
import { siteAnchors } from "../../src/documenter/anchors.js";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import { resolveReferences } from "../support/references.js";

const site = (...texts) => texts.map((text, index) => ({ path: `/${index}.md`, tree: fromJuliaMarkdown(text) }));

test.each([
  ["# Ebb & flow", ["Ebb-and-flow"]],
  ["# `push!` and *more*", ["push!-and-*more*"]],
  ["# ``a + b`` <= 人-é", ["a-b-人-é"]],
  ["# See [tides](tides.md)", ["See-[tides](tides.md)"]],
  ["# [Tides](@id my tides+)", ["my-tides"]],
  ["# [Tides](@id t) too", ["[Tides](@id-t)-too"]],
  ["!!! note\n    # [Tides](@id t)", []],
])("the anchors of %j are %j", (text, slugs) => {
  expect([...siteAnchors(site(text)).keys()]).toEqual(slugs);
});

test.each([
  ["[High tide](@ref)", "heading", "High-tide"],
  ['[it](@ref "High tide")', "heading", "High-tide"],
  ["[it](@ref High-tide)", "heading", "High-tide"],
  ["[it](@ref High tide)", "docstring", "High tide"],
  ["[high tide](@ref)", "docstring", "high-tide"],
  ["[Low tide](@ref)", "docstring", "Low-tide"],
  ["- [it](@ref ebb)", "heading", "ebb"],
  ["[`ebb`](@ref)", "heading", "ebb"],
  ["[`flow(x)`](@ref)", "docstring", "flow(x)"],
  ["[Usage](@ref)", "ambiguous", "Usage"],
  ["[#12](@ref)", "issue", "#12"],
])("%s leads to: %s %s", (link, kind, name) => {
  const pages = site("# High tide\n## Usage", "# [Low tide](@id ebb)\n## [Use](@id Usage)", link);
  expect(resolveReferences(pages)).toMatchObject([{ path: "/2.md", kind, name }]);
});

test("other links are no references", () => {
  expect(resolveReferences(site("[a](@reference) [b](@extref b) [c](c.md) `[d](@ref)`"))).toEqual([]);
});

import katex from "katex";
import { expect, test } from "vitest";
import { readPreamble } from "../../src/documenter/macros.js";

const { raw } = String;
const rendered = (formula, macros = {}) => katex.renderToString(formula, { macros, output: "html" });

test.each([
  [raw`\newcommand{\R}{\mathbb{R}}`, raw`\R`, raw`\mathbb{R}`],
  [raw`\renewcommand*\vec[1]{\mathbf{#1}} % \def\vec{no}`, raw`\vec{x}`, raw`\mathbf{x}`],
  [raw`\def\pair#1#2{\{#1, #2\%}`, raw`\pair{a}{b}`, raw`\{a, b\%`],
  [raw`\DeclareMathOperator*{\amin}{arg\,min}`, raw`\amin_x`, raw`\operatorname*{arg\,min}_x`],
  [raw`\DeclarePairedDelimiter\abs{\lvert}{\rvert}`, raw`\abs{x}`, raw`\left\lvert x \right\rvert`],
  [raw`\let\eps=\varepsilon`, raw`\eps`, raw`\varepsilon`],
])("KaTeX takes the macro of %s", (preamble, use, meaning) => {
  const { macros, unsupported } = readPreamble(raw`\usepackage{bm} \definecolor{a}{b}{c} ${preamble}`);
  expect({ count: macros.size, unsupported }).toEqual({ count: 1, unsupported: [] });
  expect(rendered(use, Object.fromEntries(macros))).toBe(rendered(meaning));
});

test.each([
  raw`\newcommand{\a}[2][1]{#1#2}`,
  raw`\newcommand{\a}[1]{}`,
  raw`\newcommand{\a}{open`,
  raw`\let\a\vec \renewcommand{\vec}[1]{\a{#1}}`,
])("%s is reported", (preamble) => {
  const { macros, unsupported } = readPreamble(preamble);
  expect(unsupported).toEqual([raw`\a`]);
  expect(macros.has(raw`\a`)).toBe(false);
});

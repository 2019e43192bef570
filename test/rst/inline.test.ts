import { expect, test } from "vitest";
import { outline } from "./outline.js";

test.each([
  ["*a* **b** ``c`` `d`", "paragraph(emphasis('a') ' ' strong('b') ' ' literal('c') ' ' title_reference('d'))"],
  ['2*x*y, "*" and a * b', `'2*x*y, "*" and a * b'`],
  ["\\*a\\* ``b\\n``\\ s", "paragraph('*a* ' literal('b\\n') 's')"],
  ["（*a*）。", "paragraph('（' emphasis('a') '）。')"],
  [":math:`\\pi` `2`:sup:", "paragraph(math('\\pi') ' ' superscript('2'))"],
  [":pep:`8`", "paragraph(reference[refuri=https://peps.python.org/pep-0008]('PEP 8'))"],
  ["(http://a.org/b).", "paragraph('(' reference[refuri=http://a.org/b]('http://a.org/b') ').')"],
  ["ann@a.org", "paragraph(reference[refuri=mailto:ann@a.org]('ann@a.org'))"],
  ["`the site <http://a.org/\nb>`_", "paragraph(reference[refuri=http://a.org/b]('the site'))"],
  ["a *b", "paragraph('a ' problematic('*') 'b') ! 1 unclosed-markup"],
  ["a\n:odd:`b`", "paragraph('a\n' unknown_role('b')) ! 2 unknown-role"],
  [":pep:`x`", "paragraph(problematic(':pep:`x`')) ! 1 invalid-role"],
])("markup in %j", (text, expected) => expect(outline(text)).toBe(expected));

test.each([
  ["One_\n\n.. _one: two_\n.. _two: http://a.org", "paragraph(reference[refuri=http://a.org]('One'))"],
  ["a_\n\n.. _a:\n.. _b: http://b.org", "paragraph(reference[refuri=http://b.org]('a'))"],
  ["a__ b__\n\n__ /1\n__ /2", "paragraph(reference[refuri=/1]('a') ' ' reference[refuri=/2]('b'))"],
  ["a_", "paragraph(reference('a')) ! 1 unknown-target"],
  ["a_\n\n.. _a: b_\n.. _b: a_", "paragraph(reference('a')) ! 1 unknown-target"],
  [".. _a: /1\n.. _a: /2", " ! 2 duplicate-name"],
  [
    "[#]_\n\n.. [1] a\n.. [#] b",
    "paragraph(footnote_reference('2')) footnote(label('1') 'a') footnote(label('2') 'b')",
  ],
  ["|a|\n\n.. |a| replace:: *x* |B|\n.. |b| replace:: y", "paragraph(emphasis('x') ' y')"],
  ["a |-| b\n\n.. |-| unicode:: U+2014\n   :trim:", "'a—b'"],
  ["|i|_\n\n.. |i| image:: i.png\n.. _i: /i", "paragraph(reference[refuri=/i](image[uri=i.png]()))"],
  [".. include:: <isonum.txt>\n\n|copy|", "'©'"],
  ["|a|", "paragraph(problematic('|a|')) ! 1 unknown-substitution"],
  ["|a|\n\n.. |a| replace:: x |a|", "paragraph('x ' problematic('|a|')) ! 3 unknown-substitution"],
])("references in %j", (text, expected) => expect(outline(text)).toBe(expected));

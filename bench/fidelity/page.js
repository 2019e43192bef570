import { codeText, decodedAddress, squash } from "./text.js";

const WITHIN_A_LINE = new Set(["emphasis", "strong", "link", "text", "inlineCode"]);
const flatText = (node) => node.value ?? (node.children ?? []).map(flatText).join("");

function addCode({ lang, value }, page) {
  if (lang === "@raw") {
    page.html += value;
    page.tables += value.match(/<table/g)?.length ?? 0;
  } else if (!lang?.startsWith("@")) {
    page.code.push(codeText(value));
    if (lang?.startsWith("jldoctest")) page.doctests.push(codeText(value));
  }
}

const ADDERS = {
  code: addCode,
  text: (node, page) => page.parts.push(node.value),
  inlineCode(node, page) {
    page.parts.push(node.value);
    page.literals.push(squash(node.value));
  },
  math: (node, page) => page.math.push(node.value),
  inlineMath: (node, page) => page.math.push(node.value),
  heading: (node, page) => page.headings.push(squash(flatText(node))),
  admonition: (node, page) => page.parts.push(`\n${node.title}`),
  image: (node, page) => page.images.push(node.url),
  table: (_, page) => page.tables++,
  interpolation: (node, page) => page.interpolations.push(node.value),
  link({ url }, page) {
    if (/^\w+:/.test(url)) page.urls.push(decodedAddress(url));
    else if (!url.startsWith("@id")) page.references++;
  },
  // A citation: Documenter shows its label, as Sphinx did.
  footnoteReference({ identifier }, page, sphinxProse) {
    if (!sphinxProse.includes(`[${identifier}]`)) return;
    page.parts.push(`[${identifier}]`);
    page.references++;
  },
};

/** What a converted page shows, by kind. `tree` is Julia's reading of it, or nothing if the page is missing. */
export function pageContents(tree, sphinxProse) {
  const lists = ["parts", "headings", "code", "doctests", "literals", "math", "urls", "images", "interpolations"];
  const page = { ...Object.fromEntries(lists.map((name) => [name, []])), html: "", tables: 0, references: 0 };
  const visit = (node) => {
    ADDERS[node.type]?.(node, page, sphinxProse);
    const gap = WITHIN_A_LINE.has(node.type) ? "" : "\n";
    page.parts.push(gap);
    node.children?.forEach(visit);
    page.parts.push(gap);
  };
  if (tree) visit(tree);
  return { ...page, text: page.parts.join("") };
}

import type { Code, Link, List, Parent, RootContent, RootContentMap, Table } from "mdast";
import { typeset } from "../../markdown/formula.js";
import { type Content, html, Markup } from "./markup.js";

type Renderers = { [Type in keyof RootContentMap]?: (node: RootContentMap[Type]) => Content };

const inside = (node: Parent): Content => node.children.map(rendered);

const renderers: Renderers = {
  text: (node) => node.value,
  paragraph: (node) => html`<p>${inside(node)}</p>`,
  // The levels above belong to the review page itself.
  heading: (node) =>
    html`<div class="h${node.depth}" role="heading" aria-level="${node.depth + 2}">${inside(node)}</div>`,
  emphasis: (node) => html`<em>${inside(node)}</em>`,
  strong: (node) => html`<strong>${inside(node)}</strong>`,
  break: () => html`<br>`,
  thematicBreak: () => html`<hr>`,
  blockquote: (node) => html`<blockquote>${inside(node)}</blockquote>`,
  inlineCode: (node) => html`<code>${node.value}</code>`,
  inlineMath: (node) => formula(node.value, false),
  math: (node) => formula(node.value, true),
  interpolation: (node) => html`<code class="misread" title="Julia reads this as a value">$${node.value}</code>`,
  image: (node) => html`<span class="image">Image <code>${node.url}</code> ${node.alt ?? ""}</span>`,
  footnoteReference: (node) => html`<sup>[${node.identifier}]</sup>`,
  footnoteDefinition: (node) => html`<div class="footnote"><b>[${node.identifier}]</b><div>${inside(node)}</div></div>`,
  admonition: (node) =>
    html`<div class="admonition" data-category="${node.category}"><b>${node.title}</b>${inside(node)}</div>`,
  listItem: (node) => html`<li>${inside(node)}</li>`,
  list,
  code,
  link,
  table,
};

/** A node of Julia Markdown, much as Documenter shows it. Nothing in it is loaded or run. */
export function rendered(node: RootContent): Content {
  const render = renderers[node.type] as ((node: RootContent) => Content) | undefined;
  return render?.(node);
}

function list(node: List): Markup {
  return node.ordered ? html`<ol>${inside(node)}</ol>` : html`<ul>${inside(node)}</ul>`;
}

function code({ lang, meta, value }: Code): Markup {
  if (lang === "math") return formula(value, true);
  const info = [lang, meta].filter(Boolean).join(" ");
  const role = info.startsWith("@") ? "code directive" : "code";
  return html`<figure class="${role}">${info && html`<figcaption>${info}</figcaption>`}<pre>
${value}</pre></figure>`;
}

/** Only a link to the web can be followed; the others show their target on hover. */
function link(node: Link): Markup {
  if (node.url.startsWith("@id ")) return html`${inside(node)} <small class="id">${node.url}</small>`;
  if (!/^https?:\/\//.test(node.url)) return html`<span class="link" title="${node.url}">${inside(node)}</span>`;
  return html`<a href="${node.url}" rel="noreferrer" target="_blank">${inside(node)}</a>`;
}

function table({ children, align }: Table): Markup {
  const rows = children.map((row, index) => {
    const cells = row.children.map((cell, column) => {
      const side = align?.[column] ?? "right";
      return index === 0
        ? html`<th class="${side}">${inside(cell)}</th>`
        : html`<td class="${side}">${inside(cell)}</td>`;
    });
    return html`<tr>${cells}</tr>`;
  });
  return html`<div class="scroll"><table>${rows}</table></div>`;
}

function formula(tex: string, isDisplayed: boolean): Markup {
  const result = typeset(tex, isDisplayed);
  return "mathml" in result
    ? new Markup(result.mathml)
    : html`<code class="misread" title="${result.fault}">${tex}</code>`;
}

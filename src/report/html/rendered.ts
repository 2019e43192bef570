import type { Code, Link, RootContent, Table } from "mdast";
import { excerpt } from "../../core/excerpt.js";
import { typeset } from "../../markdown/formula.js";
import { type HtmlTarget, toHtml } from "../../markdown/html.js";
import { html, Markup } from "./markup.js";

const reviewPage: HtmlTarget = {
  escape: (text) => html`${text}`.source,
  handlers: {
    // The levels above belong to the review page itself.
    heading: ({ depth }, inner) => `<div class="h${depth}" role="heading" aria-level="${depth + 2}">${inner()}</div>`,
    // Julia numbers each list from 1.
    list: ({ ordered }, inner) => (ordered ? `<ol>${inner()}</ol>` : `<ul>${inner()}</ul>`),
    inlineMath: ({ value }) => formula(value, false),
    math: ({ value }) => formula(value, true),
    interpolation: ({ value }) =>
      html`<code class="misread" title="Julia reads this as a value">$${value}</code>`.source,
    image: ({ url, alt }) => html`<span class="image">Image <code>${excerpt(url)}</code> ${alt ?? ""}</span>`.source,
    footnoteReference: ({ identifier }) => html`<sup>[${identifier}]</sup>`.source,
    footnoteDefinition: ({ identifier }, inner) =>
      html`<div class="footnote"><b>[${identifier}]</b><div>${new Markup(inner())}</div></div>`.source,
    admonition: ({ category, title }, inner) =>
      html`<div class="admonition" data-category="${category}"><b>${title}</b>${new Markup(inner())}</div>`.source,
    link: (node, inner) => link(node, new Markup(inner())).source,
    code,
    table,
  },
};

/** A node of Julia Markdown, much as Documenter shows it. Nothing in it is loaded or run. */
export function rendered(node: RootContent): Markup {
  return new Markup(toHtml(node, reviewPage));
}

function code({ lang, meta, value }: Code): string {
  if (lang === "math") return formula(value, true);
  const info = [lang, meta].filter(Boolean).join(" ");
  const role = info.startsWith("@") ? "code directive" : "code";
  return html`<figure class="${role}">${info && html`<figcaption>${info}</figcaption>`}<pre>
${value}</pre></figure>`.source;
}

/** Only a link to the web can be followed; the others show their target on hover. */
function link({ url }: Link, text: Markup): Markup {
  if (url.startsWith("@id ")) return html`${text} <small class="id">${url}</small>`;
  if (!/^https?:\/\//.test(url)) return html`<span class="link" title="${excerpt(url)}">${text}</span>`;
  return html`<a href="${url}" rel="noreferrer" target="_blank">${text}</a>`;
}

function table({ children, align }: Table): string {
  const rows = children.map((row, index) => {
    const tag = index === 0 ? "th" : "td";
    const cells = row.children.map(
      (cell, column) => html`<${tag} class="${align?.[column] ?? "right"}">${cell.children.map(rendered)}</${tag}>`,
    );
    return html`<tr>${cells}</tr>`;
  });
  return html`<div class="scroll"><table>${rows}</table></div>`.source;
}

function formula(tex: string, isDisplayed: boolean): string {
  const result = typeset(tex, isDisplayed);
  return "mathml" in result ? result.mathml : html`<code class="misread" title="${result.fault}">${tex}</code>`.source;
}

import { excerpt } from "../../core/excerpt.js";
import { normalizeName } from "../../rst/tree.js";
import { GENERATED_PAGES } from "../../sphinx/generated-pages.js";
import { captionOf, type Located } from "../../sphinx/inventory.js";
import type { Xref, XrefKind } from "../../sphinx/nodes.js";
import { nameParts, signatureName } from "../../sphinx/signature.js";
import { findPage } from "../../sphinx/toctree.js";
import { citeWork } from "../bibliography.js";
import type { Context } from "../context.js";
import { inlineCode, link, type Phrase, text } from "../mdast.js";
import { nameId } from "../site/ids.js";
import { numberedName } from "../site/numbers.js";
import { assetLink, isExternal, reportMissing } from "./files.js";
import { linkText } from "./link-text.js";
import { linkTo, pageLink, pageTitle } from "./links.js";

type XrefHandler = (node: Xref, context: Context) => Phrase[];

function unresolved(what: string, node: Xref, context: Context): Phrase[] {
  const mayBeElsewhere =
    context.site.project.config.otherProjects.size > 0 && (node.kind === "ref" || node.kind === "term");
  const hint = mayBeElsewhere ? " in this manual, though intersphinx may have found it in another project" : "";
  context.report("unresolved-reference", node.at, `there is no ${what} "${excerpt(node.target)}"${hint}`);
  return [text(node.value)];
}

/** The words that the author gave for a link. */
function ownWords({ at, value }: Xref, { site }: Context): Phrase[] {
  return linkText([{ type: "text", at, value }], site.project.config.smartDashes);
}

function titleOf({ node }: Located, xref: Xref, context: Context): Phrase[] {
  const { site } = context;
  if (xref.explicit) return ownWords(xref, context);
  if (node.type === "desc") return [inlineCode(node.objects[0] ?? xref.value)];
  const caption = captionOf(node);
  return caption ? linkText(caption, site.project.config.smartDashes) : [text(xref.value)];
}

const object: XrefHandler = (node, context) => {
  const label = [inlineCode(node.value)];
  const target = context.site.targets.get(node);
  if (target) return linkTo(target, label, context);
  const id = nameParts(signatureName(node.target)).map(nameId).join(".");
  const { headings } = context.site.markdownPages;
  const converted = [id, id.replace(/^Base\./, "")].find((candidate) => headings.has(candidate));
  if (converted) return [link(`@ref ${converted}`, label)];
  if (!context.options.docstring)
    context.report("unknown-object", node.at, `the manual does not describe "${node.target}"`);
  return label;
};

const ref: XrefHandler = (node, context) => {
  const target = context.site.targets.get(node);
  const name = normalizeName(node.target);
  const slip = (what: string) =>
    context.report(
      "slip-mended",
      node.at,
      `there is no label "${node.target}", so the link leads to the ${what} of that name`,
    );
  if (target?.node.type === "desc" && node.kind === "ref" && !context.site.inventory.labels.has(name))
    slip("API entry");
  if (target) return linkTo(target, titleOf(target, node, context), context);
  const converted = context.site.markdownPages.headings.get(nameId(name));
  if (converted) return [link(`@ref ${nameId(name)}`, [text(node.explicit ? node.value : converted)])];
  const generated = GENERATED_PAGES.get(name);
  if (!generated) {
    if (findPage(node.target, context.page.name, context.site.pageNames) === undefined || context.options.docstring)
      return unresolved("label", node, context);
    slip("page");
    return doc(node, context);
  }
  context.report("generated-page", node.at, `Documenter has no "${generated}" to link to`);
  return [text(node.explicit ? node.value : generated)];
};

const numref: XrefHandler = (node, context) => {
  const target = context.site.targets.get(node);
  if (!target) return ref(node, context);
  const title = titleOf(target, { ...node, explicit: false }, context);
  const number = context.site.numbers.get(target.node);
  const name = numberedName(target.node, context.site);
  if (!node.explicit) return linkTo(target, name ? [text(name)] : title, context);
  // Documenter does not number sections, so the title stands in for the number.
  const label = node.value.split(/(%s|\{number\}|\{name\})/).flatMap((part, index) => {
    if (index % 2 === 0) return [text(part)];
    return part === "{name}" || number === undefined ? title : [text(String(number))];
  });
  return linkTo(target, label, context);
};

const doc: XrefHandler = (node, context) => {
  const near = findPage(node.target, context.page.name, context.site.pageNames);
  const name = near ?? findPage(`/${node.target}`, context.page.name, context.site.pageNames);
  if (name !== near)
    context.report("slip-mended", node.at, `"${node.target}" is read as a path from the manual's root`);
  if (name !== undefined)
    return [link(pageLink(name, context), node.explicit ? ownWords(node, context) : pageTitle(name, context))];
  if (findPage(node.target, context.page.name, context.site.notebooks()) === undefined)
    return unresolved("page", node, context);
  context.report("notebook-page", node.at, `"${node.target}" is a notebook, so this text has no link`);
  return [text(node.value)];
};

/** A page of another project has a known address. Finding anything else there would take its index. */
const elsewhere: XrefHandler = (node, context) => {
  const { kind, project = "", target, value, at } = node;
  const address = context.site.project.config.otherProjects.get(project);
  if (kind === "doc" && address && isExternal(address))
    return [link(`${address}${target.replace(/^\//, "")}.html`, ownWords(node, context))];
  const place = project ? `the project "${project}"${address ? ` (${address})` : ""}` : "another project";
  context.report("other-project", at, `"${excerpt(target)}" is in ${place}, so this text has no link`);
  return [kind === "object" ? inlineCode(value) : text(value)];
};

const XREFS: Record<XrefKind, XrefHandler> = {
  object,
  ref,
  numref,
  doc,
  term(node, context) {
    const target = context.site.targets.get(node);
    return target ? linkTo(target, ownWords(node, context), context) : unresolved("glossary term", node, context);
  },
  eq(node, context) {
    const target = context.site.targets.get(node);
    if (!target) return unresolved("equation", node, context);
    const own = context.site.project.config.settings.get("math_eqref_format");
    const number = String(context.site.numbers.get(target.node) ?? node.value);
    const label = (typeof own === "string" ? own : "({number})").replace("{number}", () => number);
    return linkTo(target, [text(node.explicit ? node.value : label)], context);
  },
  download(node, context) {
    const label = [node.explicit ? text(node.value) : inlineCode(node.value)];
    const url = isExternal(node.target) ? node.target : assetLink(node.target, context);
    if (url !== undefined) return [link(url, label)];
    reportMissing("download", node.target, node.at, context);
    return node.explicit ? [...label, text(" ("), inlineCode(node.target), text(")")] : label;
  },
  cite(node, context) {
    const work = context.site.works.get(node.target.toLowerCase());
    return work
      ? citeWork(work, node.naming, context)
      : unresolved("work", { ...node, value: `[${node.value}]` }, context);
  },
  any(node, context) {
    const type = context.site.targets.get(node)?.node.type;
    if (type === undefined && findPage(node.target, context.page.name, context.site.pageNames))
      return doc(node, context);
    return type === undefined || type === "desc" || type === "module" ? object(node, context) : ref(node, context);
  },
};

export const xref: XrefHandler = (node, context) =>
  (node.project === undefined || context.site.targets.has(node) ? XREFS[node.kind] : elsewhere)(node, context);

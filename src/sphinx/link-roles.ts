import type { Role } from "../rst/extension.js";
import type { Inline } from "../rst/nodes.js";
import { titled } from "./explicit-title.js";

/** A role that links to an address made from its text. */
export function external(url: (target: string) => string, caption: (target: string) => string): Role {
  return (call): Inline[] => {
    const { title, target } = titled(call);
    const { at } = call;
    return [
      { type: "reference", at, refuri: url(target), children: [{ type: "text", at, value: title ?? caption(target) }] },
    ];
  };
}

export function numbered(series: string, page: (number: string) => string): Role {
  const number = (target: string) => target.replace(/#.*/s, "");
  return external(
    (target) => page(number(target)) + target.slice(number(target).length),
    (target) => series + target,
  );
}

export function extlink({ url, caption }: { url: string; caption?: string }): Role {
  const fill = (pattern: string, target: string) => pattern.replace(/%[s%]/g, (mark) => (mark === "%s" ? target : "%"));
  const address = (target: string) => (url.includes("%s") ? fill(url, target) : url + target);
  if (caption === undefined) return external(address, address);
  return external(address, (target) => (caption.includes("%s") ? fill(caption, target) : caption + target));
}

/** `ls(1)`, at the address that `manpages_url` gives. */
export function manpage(pattern: string): Role {
  const address = (target: string) => {
    const [, page = target, section = ""] = /^(.+)[(.]([1-9]\w*)\)?$/.exec(target) ?? [];
    const fields: Record<string, string> = { page, section, path: section ? `${page}.${section}` : page };
    return pattern.replace(/\{(page|section|path)\}/g, (_, field: string) => fields[field] ?? "");
  };
  return external(address, String);
}

/** An address of Read the Docs in a README. */
export interface HostedLink {
  kind: "site" | "badge" | "project" | "download";
  /** The project's name there. */
  slug: string;
  /** What follows the name. */
  rest: string;
  start: number;
  end: number;
  /** Its line, up to the address. */
  line: string;
}

/** What comes before the rest of each kind of address. The group is the project's name. */
const FORMS: [HostedLink["kind"], RegExp][] = [
  // media.readthedocs.org/pdf/kelpjl/latest/kelpjl.pdf
  ["download", /^(?:\w+\.)?media\.readthedocs\.org\/\w+\/([\w-]+)/i],
  // readthedocs.org/projects/kelpjl/badge/?version=latest
  ["badge", /^(?:www\.|app\.)?readthedocs\.org\/projects\/([\w-]+)\/badge/i],
  // img.shields.io/readthedocs/kelpjl.svg
  ["badge", /^img\.shields\.io\/readthedocs\/([\w-]+)/i],
  // readthedocs.org/projects/kelpjl/?badge=latest
  ["project", /^(?:www\.|app\.)?readthedocs\.org\/projects\/([\w-]+)/i],
  // kelpjl.readthedocs.io/en/latest/use.html#cutting
  ["site", /^([\w-]+)\.(?:readthedocs|rtfd)\.(?:io|org)(?![\w.-])/i],
];
/** A web address with or without its scheme, less the punctuation of the sentence around it. */
const ADDRESS =
  /(?<![\w./=@-])(?:https?:\/\/)?((?:[\w-]+\.)+(?:io|org)\b(?:[^\s<>()[\]"'`|]*[^\s<>()[\]"'`|.,;:!*])?)/gi;

export function hostedLinks(text: string): HostedLink[] {
  return [...text.matchAll(ADDRESS)].flatMap(({ 0: whole, 1: address = "", index: start }) => {
    const [kind, form] = FORMS.find(([, pattern]) => pattern.test(address)) ?? [];
    const [prefix = "", slug = ""] = form?.exec(address) ?? [];
    if (!kind) return [];
    const line = text.slice(text.lastIndexOf("\n", start) + 1, start);
    return {
      kind,
      slug: slug.toLowerCase(),
      rest: address.slice(prefix.length),
      start,
      end: start + whole.length,
      line,
    };
  });
}

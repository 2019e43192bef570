/** `data:image/png;base64,iVBOR…` or `data:image/svg+xml,%3Csvg…`, up to the comma. */
const DATA_ADDRESS = /^data:(?:image|application|text)\/(?:x-)?([a-z\d]+)[^,]{0,200},/i;
const EXTENSIONS: Readonly<Record<string, string>> = {
  jpeg: "jpg",
  icon: "ico",
  plain: "txt",
  markdown: "txt",
  md: "txt",
};

/** Past this many files on a page, a repeated one is written again rather than searched for. */
const MOST_COMPARED = 200;

/**
 * Makes a file of the site out of a `data:` address, and gives its path. Documenter would take the address for a
 * missing file, and counts whatever a page holds towards its limit of size.
 */
export function embeddedFile(address: string, pageFile: string, embedded: Map<string, string>): string | undefined {
  const [head, type = ""] = DATA_ADDRESS.exec(address) ?? [];
  if (head === undefined) return undefined;
  const bytes = Buffer.from(address.slice(head.length))
    .toString("latin1")
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  const content = (/;base64,$/i.test(head) ? Buffer.from(bytes, "base64") : Buffer.from(bytes, "latin1")).toString(
    "base64",
  );
  const known = embedded.size < MOST_COMPARED ? [...embedded].find(([, other]) => other === content)?.[0] : undefined;
  const extension = type.toLowerCase();
  const stem = `assets/${pageFile.replace(/\.md$/, "")}-embedded-${embedded.size + 1}`;
  const file = known ?? `${stem}.${Object.hasOwn(EXTENSIONS, extension) ? EXTENSIONS[extension] : extension}`;
  embedded.set(file, content);
  return file;
}

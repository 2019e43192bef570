import type { Inline } from "../nodes.js";
import { canEndAt, canStartAt } from "./characters.js";
import { resolveEscapes, textNode } from "./escapes.js";
import type { InlineScanner } from "./scanner.js";

// Addresses in running text are links without any markup. They are found at their ":" or "@".

const SCHEMES = new Set(
  "http https ftp sftp tftp file mailto news nntp irc ssh telnet gopher ldap imap nfs smb rtsp sip sips tel fax urn feed dav".split(
    " ",
  ),
);
const URI_CHARACTER = "[-\\w.!~*'()[\\];/:@&=+$,%\\0]";
const MAIL_CHARACTER = "[-\\w!~*'{|}/#?^`&=+$%\\0]";

const MAY_HOLD_ADDRESS = /[A-Za-z]:\S|@/;
const ANCHOR = /[:@]/g;
const URI_REST = new RegExp(`${URI_CHARACTER}*(?:\\?${URI_CHARACTER}*)?(?:#${URI_CHARACTER}*)?`, "y");
const MAIL_DOMAIN = new RegExp(`${MAIL_CHARACTER}(?:${MAIL_CHARACTER}|\\.)+`, "y");
const MAILBOX = new RegExp(`${MAIL_CHARACTER}+(?:\\.${MAIL_CHARACTER}+)*(?<!\\0)$`, "y");
const LAST_CHARACTER = /[\w~*/=+]/;
const ALPHANUMERIC = /[A-Za-z0-9]/;
const LONGEST_MAILBOX = 64;

interface Address {
  start: number;
  end: number;
  isMail: boolean;
}

/** Adds the scanner's text from its floor up to `end`, which holds no markup, as text and bare links. */
export function addRunningText(inlines: Inline[], scanner: InlineScanner, end: number): void {
  const { floor } = scanner;
  const text = scanner.text.slice(floor, end);
  if (!MAY_HOLD_ADDRESS.test(text)) {
    const node = text === "" ? undefined : textNode(text, scanner.locate(floor));
    if (node?.value) inlines.push(node);
    return;
  }
  const addText = (from: number, to: number) => {
    const node = from < to ? scanner.textNode(floor + from, floor + to) : undefined;
    if (node?.value) inlines.push(node);
  };
  let done = 0;
  for (let address = findAddress(text, 0); address; address = findAddress(text, done)) {
    addText(done, address.start);
    const label = scanner.textNode(floor + address.start, floor + address.end);
    const refuri = address.isMail ? `mailto:${label.value}` : label.value;
    inlines.push({ type: "reference", at: label.at, refuri, children: [label] });
    done = address.end;
  }
  addText(done, text.length);
}

function findAddress(text: string, floor: number): Address | undefined {
  ANCHOR.lastIndex = floor;
  for (let anchor = ANCHOR.exec(text); anchor; anchor = ANCHOR.exec(text)) {
    const isMail = anchor[0] === "@";
    const start = isMail ? mailboxStart(text, anchor.index, floor) : schemeStart(text, anchor.index, floor);
    if (start === undefined || !canStartAt(text, start, floor)) continue;
    const end = addressEnd(text, ANCHOR.lastIndex, isMail);
    if (end !== undefined) return { start, end, isMail };
  }
  return undefined;
}

function schemeStart(text: string, colon: number, floor: number): number | undefined {
  let start = colon;
  while (ALPHANUMERIC.test(text.charAt(start - 1))) start--;
  return start >= floor && SCHEMES.has(text.slice(start, colon).toLowerCase()) ? start : undefined;
}

function mailboxStart(text: string, atSign: number, floor: number): number | undefined {
  const earliest = Math.max(floor, atSign - LONGEST_MAILBOX);
  const before = text.slice(earliest, atSign);
  for (let offset = before.lastIndexOf(" ") + 1; offset < before.length; offset++) {
    MAILBOX.lastIndex = offset;
    if (canStartAt(text, earliest + offset, floor) && MAILBOX.test(before)) return earliest + offset;
  }
  return undefined;
}

/** Punctuation at the end belongs to the sentence, unless a ">" closes the address. */
function addressEnd(text: string, from: number, isMail: boolean): number | undefined {
  const rest = isMail ? MAIL_DOMAIN : URI_REST;
  rest.lastIndex = from;
  if (!rest.test(text)) return undefined;
  for (let end = rest.lastIndex; end > from + (isMail ? 1 : 0); end--) {
    if (text[end] === ">" || (LAST_CHARACTER.test(text.charAt(end - 1)) && canEndAt(text, end))) return end;
  }
  return undefined;
}

export function startsWithAddress(marked: string): boolean {
  return findAddress(marked, 0)?.start === 0;
}

/** A long address may be wrapped, so only its escaped spaces are kept. */
export function unwrapAddress(marked: string): string {
  return marked
    .split(/\0[ \n]/)
    .map((part) => resolveEscapes(part).replace(/\s+/g, ""))
    .join(" ");
}

/** The address in a target or a link, where an e-mail address needs no scheme. */
export function writtenAddress(marked: string): string {
  const address = unwrapAddress(marked);
  const found = findAddress(address, 0);
  return found?.isMail && found.start === 0 && found.end === address.length ? `mailto:${address}` : address;
}

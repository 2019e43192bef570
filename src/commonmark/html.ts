import { type Token, Tokenizer, TokenizerMode } from "parse5";

/** A piece of HTML, with its range in the source. Entities in `text` and `attributes` are decoded. */
export type HtmlToken = { start: number; end: number } & (
  | { kind: "open"; name: string; attributes: Map<string, string>; isSelfClosing: boolean }
  | { kind: "close"; name: string }
  | { kind: "text" | "comment"; text: string }
);

export type OpenTag = HtmlToken & { kind: "open" };

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const VOID_ELEMENTS = names("area base br col embed hr img input link meta param source track wbr");

export const BLOCK_ELEMENTS = names(`address article aside blockquote body canvas center colgroup dd details div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr iframe legend li main map math menu nav
  noscript object ol option output p pre progress script section style summary table tbody td textarea tfoot th thead
  tr ul video`);

/** The tags and texts of `html` in order. Markdown cuts HTML anywhere, so no tree is built and no tag is implied. */
export function htmlTokens(html: string): HtmlToken[] {
  const tokens: HtmlToken[] = [];
  const range = ({ location }: Token.Token) => ({ start: location?.startOffset ?? 0, end: location?.endOffset ?? 0 });
  const onText = (token: Token.CharacterToken) => {
    const last = tokens.at(-1);
    if (last?.kind === "text") Object.assign(last, { text: last.text + token.chars, end: range(token).end });
    else tokens.push({ kind: "text", text: token.chars, ...range(token) });
  };
  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(token) {
        const { tagName: name, attrs, selfClosing: isSelfClosing } = token;
        const attributes = new Map(attrs.map((attribute) => [attribute.name, attribute.value]));
        tokens.push({ kind: "open", name, attributes, isSelfClosing, ...range(token) });
        if (name === "script" || name === "style" || name === "textarea") tokenizer.state = TokenizerMode.RAWTEXT;
      },
      onEndTag: (token) => void tokens.push({ kind: "close", name: token.tagName, ...range(token) }),
      onComment: (token) => void tokens.push({ kind: "comment", text: token.data, ...range(token) }),
      onCharacter: onText,
      onWhitespaceCharacter: onText,
      onNullCharacter() {},
      onDoctype() {},
      onEof() {},
    },
  );
  tokenizer.write(html, true);
  return tokens;
}

export function writeTag(name: string, attributes: Iterable<readonly [string, string]>, isSelfClosing = false): string {
  const quoted = (value: string) => value.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const written = Array.from(attributes, ([key, value]) => ` ${key}="${quoted(value)}"`);
  return `<${name}${written.join("")}${isSelfClosing ? " /" : ""}>`;
}

/** An empty element that a `#fragment` can lead to. */
export const anchorTag = (id: string) => `${writeTag("a", [["id", id]])}</a>`;

export const commentTag = (text: string) => `<!-- ${text.replace(/--(?=!?>)/g, "- -")} -->`;

/** What is text to Julia 1.8 and markup to Julia 1.14, with what it means there. No escape works in both. */
export const FUTURE_MARKUP: readonly [pattern: RegExp, meaning: string][] = [
  [/(?<!\\)<(?:\/?[A-Za-z][A-Za-z\d-]*(?:\s+[\w:-]+(?:=(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?)*\s*\/?>|!--)/, "HTML"],
  [/(?<!\\)&(?:[A-Za-z][A-Za-z\d]{1,30}|#\d{1,7}|#[xX][\da-fA-F]{1,6});/, "an entity"],
  [/(?<![\\~])~~[^\s~](?:[^~]*[^\s~])?~~(?!~)/, "struck-out text"],
];

// Control characters, line separators, direction overrides, and the bracket of "##[".
// GitHub's runner takes "##[" anywhere in a line for the start of a command.
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it finds
const UNPRINTABLE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|(?<=##)\[/g;
const NAMED: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r" };

/** One line of text that cannot steer a terminal or a CI log: controls and direction overrides are spelled out. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const hex = character.charCodeAt(0).toString(16).padStart(2, "0");
    return NAMED[character] ?? (hex.length === 2 ? `\\x${hex}` : `\\u${hex}`);
  });
}

/** JSON that is as safe to print. */
export function printableJson(value: unknown): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value, undefined, 2).replace(UNPRINTABLE, (found) => (found === "\n" ? found : escaped(found)))}\n`;
}

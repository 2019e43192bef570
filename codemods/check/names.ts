/** Only the letters and digits, in lower case: what stays of a name when it is turned into a slug or a file name. */
export function squashed(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
}

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Color = keyof typeof CODES;
export type Paint = (color: Color, text: string) => string;

export function painter(isEnabled: boolean): Paint {
  return (color, text) => (isEnabled ? `\x1b[${CODES[color]}m${text}\x1b[0m` : text);
}

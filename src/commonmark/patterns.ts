import type { PhrasingContent } from "mdast";
import type { Syntax } from "./parse.js";

type MicromarkExtension = NonNullable<Syntax["micromark"]>[number];
type Construct = Exclude<NonNullable<MicromarkExtension["text"]>[string], unknown[] | undefined>;

declare module "micromark-util-types" {
  interface TokenTypeMap {
    pattern: "pattern";
    patternLine: "patternLine";
  }
}

/** Inline markup that CommonMark lacks. It ranks with code spans: no other markup is read within it. */
export interface InlinePattern {
  /** The character that it starts with. */
  start: string;
  /** A sticky pattern, which may look at the text on both sides. */
  pattern: RegExp;
  /** `written` is the match without the marks of the quotes and lists around it. */
  build(written: string): PhrasingContent[];
}

/** The extensions that make remark read `patterns` in `text`, and in no other text. */
export function patternSyntax(
  text: string,
  patterns: readonly InlinePattern[],
): Required<Pick<Syntax, "micromark" | "fromMarkdown">> {
  const matched = new Map<number, InlinePattern>();
  const constructFor = (inline: InlinePattern): Construct => ({
    tokenize(effects, ok, nok) {
      const start = this.now().offset;
      inline.pattern.lastIndex = start;
      if (!inline.pattern.test(text)) return nok;
      const end = inline.pattern.lastIndex;
      let isInLine = false;
      const next: typeof ok = (code) => {
        const isDone = this.now().offset >= end;
        // micromark's codes for line ends are below -2, and it wants each as a token of its own.
        const isLineEnd = code !== null && code < -2;
        if (code === null && !isDone) return nok(code);
        if (isInLine && (isDone || isLineEnd)) effects.exit("patternLine");
        if (isDone) {
          effects.exit("pattern");
          matched.set(start, inline);
          return ok(code);
        }
        if (isLineEnd || !isInLine) effects.enter(isLineEnd ? "lineEnding" : "patternLine");
        isInLine = !isLineEnd;
        effects.consume(code);
        if (isLineEnd) effects.exit("lineEnding");
        return next;
      };
      return (code) => {
        effects.enter("pattern");
        return next(code);
      };
    },
  });
  const constructs: Record<number, Construct[]> = {};
  for (const inline of patterns) {
    const code = inline.start.charCodeAt(0);
    constructs[code] = [...(constructs[code] ?? []), constructFor(inline)];
  }
  return {
    micromark: [{ text: constructs }],
    fromMarkdown: [
      {
        enter: {
          pattern() {
            this.buffer();
          },
        },
        exit: {
          pattern(token) {
            this.resume();
            const { start, end } = token;
            const parent = this.stack.at(-1);
            if (!parent || !("children" in parent)) return;
            const siblings: unknown[] = parent.children;
            const nodes = matched.get(start.offset)?.build(this.sliceSerialize(token)) ?? [];
            for (const node of nodes) siblings.push({ ...node, position: { start, end } });
            // remark adds the words that follow to the last text, which must not be one of these.
            siblings.push({ type: "text", value: "", position: { start: end, end } });
          },
        },
      },
    ],
  };
}

/** A formula between marks of `width` characters each. */
export function formula(start: string, pattern: RegExp, width: number, isDisplayed = false): InlinePattern {
  return {
    start,
    pattern,
    build: (written) => [
      { type: "inlineMath", value: written.slice(width, written.length - width).trim(), data: { isDisplayed } },
    ],
  };
}

/** `$$x$$`, on any number of lines. */
export const DOUBLE_DOLLARS = formula("$", /\$\$(?:\\.|[^$\\]|\$(?!\$)){1,9999}\$\$/sy, 2, true);

/** `$x$`, but not the dollars of "$5 or $6", "US$5" and "$HOME/$USER". */
export const SINGLE_DOLLARS = formula("$", /(?<![\w$])\$(?![\s$])(?:\\.|[^$\\`]){1,999}(?<!\s)\$(?![\w$])/sy, 1);

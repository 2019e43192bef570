import type { Code, Construct, Effects, State, TokenizeContext } from "micromark-util-types";
import type { Syntax } from "../../commonmark/parse.js";

// MyST's own blocks are all made of whole lines, so one construct for micromark finds them.

declare module "micromark-util-types" {
  interface TokenTypeMap {
    lineBlock: "lineBlock";
    lineBlockText: "lineBlockText";
  }
}

export interface LineBlockKind {
  /** The character that its first line starts with. */
  mark: string;
  opening: RegExp;
  /** Whether `line` is its last. The first line is asked too. Without this the block is one line. */
  endsAt?(line: string, opening: RegExpExecArray, isFirst: boolean): boolean;
}

/** micromark's codes for the end of the text and for CR, LF and CRLF. */
const isLineEnd = (code: Code) => code === null || code < -2;

function readLine(context: TokenizeContext, effects: Effects, then: (line: string) => State): State {
  const inside: State = (code) => {
    if (isLineEnd(code)) return then(context.sliceSerialize(effects.exit("lineBlockText")))(code);
    effects.consume(code);
    return inside;
  };
  return (code) => {
    if (isLineEnd(code)) return then("")(code);
    effects.enter("lineBlockText");
    return inside(code);
  };
}

/** A line break, unless the next line has left the list or quotation that holds the block. */
const lineBreak: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      if (code === null) return nok(code);
      effects.enter("lineEnding");
      effects.consume(code);
      effects.exit("lineEnding");
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next));
    };
  },
};

function construct({ opening, endsAt }: LineBlockKind): Construct {
  return {
    concrete: endsAt !== undefined,
    tokenize(effects, ok, nok) {
      const end: State = (code) => {
        effects.exit("lineBlock");
        return ok(code);
      };
      const after = (line: string, match: RegExpExecArray, isFirst: boolean): State => {
        if (!endsAt || this.interrupt || endsAt(line, match, isFirst)) return end;
        const nextLine = readLine(this, effects, (next) => after(next, match, false));
        return effects.attempt(lineBreak, nextLine, end);
      };
      return (code) => {
        effects.enter("lineBlock");
        return readLine(this, effects, (line) => {
          const match = opening.exec(line);
          return match ? after(line, match, true) : nok;
        })(code);
      };
    },
  };
}

/** Makes remark find these kinds of block. Each gives an `html` node with its source, which has no `<` at its start. */
export function lineBlockSyntax(kinds: readonly LineBlockKind[]): Pick<Syntax, "micromark" | "fromMarkdown"> {
  return {
    micromark: kinds.map((kind) => ({ flow: { [kind.mark.charCodeAt(0)]: construct(kind) } })),
    fromMarkdown: [
      {
        enter: {
          lineBlock(token) {
            this.enter({ type: "html", value: this.sliceSerialize(token) }, token);
          },
        },
        exit: {
          lineBlock(token) {
            this.exit(token);
          },
        },
      },
    ],
  };
}

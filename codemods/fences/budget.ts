import { FileError } from "../../src/core/errors.js";
import { startOf } from "../../src/core/location.js";

/** Under ten seconds of work. A generated file with thousands of docstrings uses a tenth of it. */
const LIMIT = 7_000_000;
/** GitHub's reader takes much memory, so one reading may cost only this: a list or table of some 10,000 lines. */
const LIMIT_OF_ONE_READING = 2_000_000;

/** What each thing costs, in about a microsecond of work. */
const COST = { juliaCall: 100, node: 5, line: 5, githubCall: 250, githubCharacter: 2, githubMark: 30 };

/** Faults make `fences` read a text again and again. This bounds that work for one file, by counting it. */
export class Budget {
  private spent = 0;

  /** Refuses at once a file with more `texts` than could be read even one time each. */
  constructor(texts = 1) {
    if (texts * COST.juliaCall > LIMIT) throw tooLarge("this file has too many docstrings to check; split it");
  }

  /** For a reading as Julia's, with a look at each rule. */
  spendOnJulia(nodes: number, lines: number): void {
    this.spend(COST.juliaCall + nodes * COST.node + lines * COST.line);
  }

  /** To be called before the reading, which can take long. */
  spendOnGitHub(text: string): void {
    const marks = text.match(/[\n|*_[`>]/g)?.length ?? 0;
    const work = COST.githubCall + text.length * COST.githubCharacter + marks * COST.githubMark;
    this.spend(work > LIMIT_OF_ONE_READING ? Number.POSITIVE_INFINITY : work);
  }

  private spend(work: number): void {
    this.spent += work;
    if (this.spent > LIMIT) throw tooLarge("this file is too large to check with so many faults; split it");
  }
}

const tooLarge = (message: string) => new FileError("limit-exceeded", startOf("markdown"), message);

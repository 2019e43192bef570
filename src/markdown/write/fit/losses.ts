import type { Node } from "mdast";
import type { Location } from "../../../core/location.js";

/** Something to tell the user, at the source of the nearest node that has one. */
export interface WriterFinding {
  source: Location | undefined;
  message: string;
}

/** Collects what Julia Markdown cannot say, and knows the source of the node in hand. */
export class Losses {
  constructor(
    readonly findings: WriterFinding[] = [],
    private readonly source?: Location,
  ) {}

  within(node: Node): Losses {
    return node.data?.source ? new Losses(this.findings, node.data.source) : this;
  }

  add(message: string): void {
    this.findings.push({ source: this.source, message });
  }
}

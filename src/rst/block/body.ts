import type { Place } from "../extension.js";
import type { Block, Section } from "../nodes.js";

/** Gathers a run of blocks, and nests them in sections by the order in which title styles first appear. */
export class Body {
  readonly blocks: Block[] = [];
  readonly allowsSections: boolean;
  private readonly styles: string[] = [];
  private readonly open: { section: Section; level: number }[] = [];

  constructor(readonly place: Place) {
    this.allowsSections = place === "section";
  }

  add(block: Block): void {
    (this.open.at(-1)?.section.children ?? this.blocks).push(block);
  }

  /** Later blocks go into `section`. False if its style skips a level. */
  openSection(section: Section, style: string): boolean {
    if (!this.styles.includes(style)) this.styles.push(style);
    const level = this.styles.indexOf(style) + 1;
    while (this.level >= level) this.open.pop();
    const isConsistent = level === this.level + 1;
    this.add(section);
    this.open.push({ section, level });
    return isConsistent;
  }

  private get level(): number {
    return this.open.at(-1)?.level ?? 0;
  }
}

import type { CommonmarkRule } from "../../../src/commonmark/rules.js";
import type { MarkdownDocument } from "../../../src/commonmark/tree.js";
import type { ContextRule } from "../../../src/convert/rules.js";
import type { Report } from "../../../src/core/diagnostic.js";
import type { GitHubRepository } from "../publish/repository.js";

export type PageReport = Report<ContextRule | CommonmarkRule>;

export interface MarkdownPage extends MarkdownDocument {
  /** Its path from docs/src. */
  file: string;
}

/** Pages that were read, and how their old renderer took the addresses in them. */
export interface MarkdownSite {
  pages: readonly MarkdownPage[];
  /** The paths that a local address may stand for, the likeliest first. It is decoded, and has no `?` or `#` part. */
  candidates(address: string, page: MarkdownPage): string[];
  /** The path from docs/src for a file that comes along. Nothing for one that a link should find in the repository. */
  placeOf(path: string, isEmbedded: boolean): string | undefined;
  /** The path from docs/src of each file that another source puts there, by its old path. */
  placed?: ReadonlyMap<string, string>;
  repository: GitHubRepository | undefined;
  /** GitHub showed the pages. It removes scripts and styles from raw HTML. */
  isOnGitHub: boolean;
}

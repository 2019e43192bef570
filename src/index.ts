export type { CheckOptions } from "../codemods/check.js";
export type { DocileOptions } from "../codemods/docile.js";
export type { FencesOptions } from "../codemods/fences.js";
export type { MigrateOptions } from "../codemods/migrate.js";
export type { Rst2mdOptions } from "../codemods/rst2md.js";
export type { TidyOptions } from "../codemods/tidy.js";
export type { Change, ChangeSummary, Outcome, Rewrite } from "./core/change.js";
export type { Diagnostic, Severity } from "./core/diagnostic.js";
export { FileError, UsageError } from "./core/errors.js";
export { type Files, memoryFiles } from "./core/files.js";
export type { Repository } from "./core/git/repository.js";
export type { Location } from "./core/location.js";
export { check, docile, docileText, fences, fencesText, migrate, rst2md, tidy, tidyText } from "./library/codemods.js";
export {
  type Applied,
  type ApplyOptions,
  applyOutcome,
  type DiskFiles,
  type DiskOptions,
  diskFiles,
} from "./library/disk.js";
export type { Admonition, DisplayMath, InlineMath, Interpolation } from "./markdown/nodes.js";
export { fromJuliaMarkdown, type ReadOptions } from "./markdown/read/read.js";
export { toJuliaMarkdown } from "./markdown/write/write.js";
export type { ParsedRst, ParseOptions } from "./rst/extension.js";
export type { RstNode } from "./rst/nodes.js";
export { parseRst } from "./rst/parse.js";

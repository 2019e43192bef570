export { type FencesOptions, fences, fencesText } from "../codemods/fences.js";
export type { Change, Outcome, Rewrite } from "./core/change.js";
export type { Diagnostic, Severity } from "./core/diagnostic.js";
export { type Files, memoryFiles } from "./core/files.js";
export type { Location } from "./core/location.js";
export { fromJuliaMarkdown, type ReadOptions } from "./markdown/read/read.js";
export { toJuliaMarkdown } from "./markdown/write/write.js";

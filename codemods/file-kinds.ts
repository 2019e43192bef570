import { extname } from "../src/core/paths.js";

export function isJulia(path: string): boolean {
  return extname(path).toLowerCase() === ".jl";
}

export function isMarkdown(path: string): boolean {
  return [".md", ".markdown"].includes(extname(path).toLowerCase());
}

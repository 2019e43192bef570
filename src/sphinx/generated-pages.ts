/** The pages that Sphinx generates, by their labels. */
export const GENERATED_PAGES: ReadonlyMap<string, string> = new Map([
  ["genindex", "Index"],
  ["modindex", "Module Index"],
  ["py-modindex", "Module Index"],
  ["search", "Search Page"],
]);

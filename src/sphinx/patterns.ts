/** Matches names as Sphinx's patterns do: `*` and `?` stop at a slash, `**` does not. */
export function sphinxGlob(pattern: string): RegExp {
  const source = pattern.replace(/\*{2,}|\[!?[^\]\\]+\]|[*?.+^${}()|[\]\\]/g, (token) => {
    if (token.startsWith("**")) return ".*";
    if (token === "*") return "[^/]*";
    if (token === "?") return "[^/]";
    return token.length > 1 ? token.replace(/^\[!/, "[^/") : `\\${token}`;
  });
  try {
    return new RegExp(`^${source}$`);
  } catch {
    // A range such as [z-a] matches nothing.
    return /(?!)/;
  }
}

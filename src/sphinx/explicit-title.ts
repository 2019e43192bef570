import type { RoleCall } from "../rst/extension.js";

export interface TitledTarget {
  title?: string;
  target: string;
}

/** Splits `title <target>`. An escaped `<` does not open the target. */
export function splitTitle(source: string): TitledTarget {
  if (source.endsWith(">")) {
    for (let open = source.indexOf("<", 1); open > 0; open = source.indexOf("<", open + 1)) {
      if (source[open - 1] === "\\") continue;
      const target = source.slice(open + 1, -1);
      if (target) return { title: source.slice(0, open).trimEnd(), target };
    }
  }
  return { target: source };
}

export function withoutEscapes(source: string): string {
  return source.replace(/\\(?:[ \n]|(.))/gs, "$1");
}

/** The title and the target of a role, as they are shown. */
export function titled({ source }: RoleCall) {
  const { title, target } = splitTitle(source);
  return { title: title && withoutEscapes(title), target: withoutEscapes(target).replace(/\s+/g, " ") };
}

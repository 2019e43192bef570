import type { PythonValue } from "./python.js";

// The values of conf.py, in the shapes that Sphinx expects. What has another shape counts as not set.

export function asText(value: PythonValue): string | undefined {
  return typeof value === "string" ? value : undefined;
}

export function asTexts(value: PythonValue): string[] {
  return (Array.isArray(value) ? value : [value]).filter((item) => typeof item === "string");
}

export function asMap(value: PythonValue): Map<string, PythonValue> {
  return value instanceof Map ? value : new Map();
}

export function rstSuffixes(value: PythonValue): string[] {
  const named = [...asMap(value)].filter(([, parser]) => parser === "restructuredtext" || parser === null);
  return [...named.map(([suffix]) => suffix), ...asTexts(value)]
    .map((suffix) => suffix.toLowerCase())
    .filter((suffix) => !/^$|\.(?:md|markdown|ipynb)$/.test(suffix));
}

export function otherProjects(mapping: PythonValue): Map<string, string> {
  return new Map(
    [...asMap(mapping)].flatMap(([name, pair]) => {
      const [address] = Array.isArray(pair) ? pair : [];
      return typeof address === "string" ? [[name.toLowerCase(), address.replace(/\/?$/, "/")]] : [];
    }),
  );
}

export function extlinks(value: PythonValue): Map<string, { url: string; caption?: string }> {
  const links = new Map<string, { url: string; caption?: string }>();
  for (const [role, pair] of asMap(value)) {
    const [url, caption] = Array.isArray(pair) ? pair : [];
    if (typeof url === "string") links.set(role.toLowerCase(), { url, caption: asText(caption) });
  }
  return links;
}

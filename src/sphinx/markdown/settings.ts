import type { SphinxConfig } from "../config.js";
import type { PythonValue } from "../python.js";

/** How a project's Sphinx reads Markdown. */
export interface MarkdownSettings {
  /** The older readers, recommonmark and m2r, know none of MyST's syntax. */
  isMyst: boolean;
  /** Whether one of `myst_enable_extensions` is on. */
  has(extension: string): boolean;
  /** A computed value is `undefined`. */
  substitutions: Map<string, PythonValue>;
  /** The schemes that stand for an address, such as `doi:`. Both texts may have fields, such as `{{path}}`. */
  urlSchemes: Map<string, { url: string; title?: string }>;
  /** The languages whose fences are directives. */
  fenceDirectives: string[];
  /** Whether lists of links are toctrees, and in which section alone. */
  autoToctree?: { section?: string };
}

const OLDER_READER = /^(?:recommonmark|m2r|sphinx_mdinclude)/;

/** The strings of a list, or the keys of a dictionary. */
function namesIn(value: PythonValue): string[] {
  return (value instanceof Map ? [...value.keys()] : [value].flat()).filter((item) => typeof item === "string");
}

/** Whether Sphinx made pages of the project's `.md` files. */
export function buildsMarkdown({ settings }: SphinxConfig): boolean {
  return ["source_suffix", "source_parsers", "extensions"]
    .flatMap((name) => namesIn(settings.get(name)))
    .some((name) => name === ".md" || name.startsWith("myst_") || OLDER_READER.test(name));
}

export function markdownSettings({ settings, calls }: SphinxConfig): MarkdownSettings {
  const extensions = namesIn(settings.get("extensions"));
  const isOlder = settings.has("source_parsers") || extensions.some((name) => OLDER_READER.test(name));
  const isMyst = extensions.some((name) => name.startsWith("myst_")) || !isOlder;
  const enabled = settings.get("myst_enable_extensions");
  // Where conf.py computes the list, a page that uses an extension's syntax most likely had it on.
  const isComputed = settings.has("myst_enable_extensions") && enabled === undefined;
  const substitutions = settings.get("myst_substitutions");
  return {
    isMyst,
    has: (extension) => isMyst && (isComputed || namesIn(enabled).includes(extension)),
    substitutions: new Map([
      ...[...settings].map(([name, value]) => [`env.config.${name}`, value] as const),
      ...(substitutions instanceof Map ? substitutions : []),
    ]),
    urlSchemes: urlSchemes(settings.get("myst_url_schemes")),
    fenceDirectives: namesIn(settings.get("myst_fence_as_directive")),
    autoToctree: isMyst ? undefined : autoToctree(calls),
  };
}

function urlSchemes(setting: PythonValue): MarkdownSettings["urlSchemes"] {
  const schemes: MarkdownSettings["urlSchemes"] = new Map();
  for (const [scheme, value] of setting instanceof Map ? setting : []) {
    const [url, title] = value instanceof Map ? [value.get("url"), value.get("title")] : [value];
    if (typeof url === "string") schemes.set(scheme, { url, title: typeof title === "string" ? title : undefined });
  }
  return schemes;
}

/** recommonmark is set up by two calls in conf.py's `setup`. */
function autoToctree(calls: SphinxConfig["calls"]): MarkdownSettings["autoToctree"] {
  const given = calls.find((call) => call.arguments[0] === "recommonmark_config")?.arguments[1];
  const options = given instanceof Map ? given : new Map<string, PythonValue>();
  const section = options.get("auto_toc_tree_section");
  const isOn =
    calls.some(({ callee }) => callee.endsWith(".add_transform")) && options.get("enable_auto_toc_tree") !== false;
  return isOn ? { section: typeof section === "string" ? section : undefined } : undefined;
}

/** `[core]`, `[remote "origin"]` */
const SECTION = /^\s*\[\s*([\w.-]+)(?:\s+"((?:[^"\\]|\\.)*)")?\s*\]/;
/** `url = "a b" # comment`: the name, and the value up to a comment. */
const SETTING = /^\s*([A-Za-z][\w-]*)\s*=((?:[^"#;\\]|\\.|"(?:[^"\\]|\\.)*")*)/;

/** The settings of a git configuration file in order, named as git lists them: `remote.origin.url`. */
export function gitSettings(text: string): [name: string, value: string][] {
  const settings: [string, string][] = [];
  let section = "";
  for (const line of text.replace(/\\\r?\n/g, "").split(/\r?\n/)) {
    const [header = "", kind, subsection] = SECTION.exec(line) ?? [];
    if (kind) section = kind.toLowerCase() + (subsection === undefined ? "" : `.${subsection}`);
    const [, name, value = ""] = SETTING.exec(line.slice(header.length)) ?? [];
    if (name) settings.push([`${section}.${name.toLowerCase()}`, value.trim().replace(/\\(.)|"/g, "$1")]);
  }
  return settings;
}

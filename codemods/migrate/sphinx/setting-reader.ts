import type { Report } from "../../../src/core/diagnostic.js";
import { excerpt } from "../../../src/core/excerpt.js";
import type { Files } from "../../../src/core/files.js";
import { type Location, startOf } from "../../../src/core/location.js";
import { join } from "../../../src/core/paths.js";
import type { Manual } from "../../../src/sphinx/discover.js";
import type { PythonValue } from "../../../src/sphinx/python.js";
import type { MigrateRule } from "../rules.js";

export const WEB_ADDRESS = /^(?:https?:)?\/\//;

/** Reads the settings of conf.py that name texts and files, and reports those that cannot be followed. */
export class SettingReader {
  constructor(
    readonly manual: Manual,
    readonly files: Files,
    readonly report: Report<MigrateRule>,
  ) {}

  /** A literal string, if the setting is one. */
  text(name: string): string | undefined {
    const value = this.manual.config.settings.get(name);
    return (typeof value === "string" && value.trim()) || undefined;
  }

  /** A setting's strings. In a list, `("a.css", {...})` stands for its first item. */
  texts(name: string): string[] {
    const { settings, locations } = this.manual.config;
    const values = [settings.get(name)].flat().map((value) => (Array.isArray(value) ? value[0] : value));
    if (locations.has(name) && values.includes(undefined)) {
      this.leaveOut(this.at(name), `${name} is computed, and only literal values are read`);
    }
    return values.filter((value) => typeof value === "string");
  }

  /** The path or the web address that a setting gives. */
  file(setting: string): string | undefined {
    const [name] = this.texts(setting);
    return name ? this.find(name, this.at(setting)) : undefined;
  }

  find(name: string, at: Location): string | undefined {
    const path = WEB_ADDRESS.test(name) ? name : this.lookUp(name);
    if (path === undefined) this.leaveOut(at, `there is no file "${excerpt(name)}"`);
    return path;
  }

  /** Sphinx merges the folders of `html_static_path` into `_static`. */
  lookUp(name: string): string | undefined {
    const { root, config } = this.manual;
    const folders = [config.settings.get("html_static_path"), "_static"]
      .flat()
      .filter((folder) => typeof folder === "string");
    const inStatic = folders.map((folder) => join(root, folder, name.replace(/^_static\//, "")));
    return [join(root, name), ...inStatic].find((path) => this.files.kind(path) === "file");
  }

  at(name: string): Location {
    return this.manual.config.locations.get(name) ?? startOf(join(this.manual.root, "conf.py"));
  }

  leaveOut(at: Location, message: string): void {
    this.report("setting-left-out", at, message);
  }
}

/** The value at `key`, if `table` is a dictionary. */
export function entry(table: PythonValue, key: string): PythonValue {
  return table instanceof Map ? table.get(key) : undefined;
}

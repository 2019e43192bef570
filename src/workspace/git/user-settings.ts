import { homedir } from "node:os";
import { gitSettings } from "../../core/git/config.js";
import { absolute, realPath, textOf } from "../system.js";

const settingsFolder = () => absolute(process.env.XDG_CONFIG_HOME || absolute(homedir(), ".config"), "git");

/** A setting in the user's own git configuration. A repository's is not asked: it may be a stranger's. */
export function userSetting(wanted: string): string | undefined {
  const named = process.env.GIT_CONFIG_GLOBAL;
  const paths = named ? [named] : [absolute(settingsFolder(), "config"), absolute(homedir(), ".gitconfig")];
  return paths.flatMap((path) => gitSettings(textOf(realPath(path)) ?? "")).findLast(([name]) => name === wanted)?.[1];
}

/** The patterns that git ignores in all the user's repositories. */
export function userIgnorePatterns(): string {
  const named = userSetting("core.excludesfile")?.replace(/^~(?=\/)/, homedir());
  return textOf(realPath(named ?? absolute(settingsFolder(), "ignore"))) ?? "";
}

import { spawnSync } from "node:child_process";
import { userSetting } from "../workspace/git/user-settings.js";

/** How a shell says that it found no such program, or cannot run it. */
const NOT_RUN = [126, 127, 9009];

/** Shows `text` in the pager that git would use. Returns false if there is none, so that it must be printed. */
export function page(text: string): boolean {
  const { env } = process;
  const pager = env.GIT_PAGER ?? userSetting("core.pager") ?? env.PAGER ?? "less";
  if (pager === "" || pager === "cat" || env.TERM === "dumb") return false;
  // Ctrl-C is meant for the pager. If it ended this process, the shell and the pager would both read the keyboard.
  const stayAlive = () => {};
  process.on("SIGINT", stayAlive);
  const { status, signal } = spawnSync(pager, {
    shell: true,
    input: text,
    stdio: ["pipe", "inherit", "inherit"],
    // Git's defaults: show colours, and leave the text on the screen.
    env: { LESS: "FRX", LV: "-c", ...env },
  });
  process.off("SIGINT", stayAlive);
  return status === null ? signal !== null : !NOT_RUN.includes(status);
}

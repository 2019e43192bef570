// A user's program, which scripts/try-install.sh compiles and runs against the installed package.
import {
  applyOutcome,
  diskFiles,
  type Files,
  fromJuliaMarkdown,
  memoryFiles,
  type Outcome,
  parseRst,
  rst2md,
  tidy,
  toJuliaMarkdown,
} from "jldoc-migrate";

const files = memoryFiles({ "/doc/conf.py": 'default_role = "math"\n', "/doc/index.rst": ".. tip:: Pour `x`.\n" });
const { changes }: Outcome = rst2md(["/doc"], files);
const tree = fromJuliaMarkdown(changes[0]?.kind === "create" ? changes[0].text : "");
const [tip] = tree.children;

if (tip?.type !== "admonition" || tip.category !== "tip") throw new Error("the tip is lost");
if (!toJuliaMarkdown(tree).includes("Pour ``x``.")) throw new Error("conf.py was not read");
if (parseRst("- a").document.children[0]?.type !== "bullet_list") throw new Error("the list is lost");

// `Files` with only its four required methods.
const own: Files = { kind: files.kind, read: files.read, list: files.list, isIgnored: files.isIgnored };
if (rst2md(["/doc"], own).changes.length !== 1) throw new Error("a user's own Files are not read");

const disk = diskFiles(".", { ignore: ["node_modules"] });
const applied = await applyOutcome(tidy([disk.folder], disk), disk, { dryRun: true });
if (applied.backups.length > 0) throw new Error("a dry run made a backup");

// @ts-expect-error: the types are not `any`
export const wrong = () => rst2md(["/doc"], files, { comments: "some" });

// A user's program, which scripts/try-install.sh compiles and runs against the installed package.
import { fromJuliaMarkdown, memoryFiles, type Outcome, parseRst, rst2md, toJuliaMarkdown } from "jldoc-migrate";

const files = memoryFiles({ "/doc/conf.py": 'default_role = "math"\n', "/doc/index.rst": ".. tip:: Pour `x`.\n" });
const { changes }: Outcome = rst2md(["/doc"], files);
const tree = fromJuliaMarkdown(changes[0]?.kind === "create" ? changes[0].text : "");
const [tip] = tree.children;

if (tip?.type !== "admonition" || tip.category !== "tip") throw new Error("the tip is lost");
if (!toJuliaMarkdown(tree).includes("Pour ``x``.")) throw new Error("conf.py was not read");
if (parseRst("- a").document.children[0]?.type !== "bullet_list") throw new Error("the list is lost");

// @ts-expect-error: the types are not `any`
rst2md(["/doc"], files, { comments: "some" });

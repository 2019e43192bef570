// node parse-with-peer.js PACKAGE FILE...: parses the files, and prints how many the package gave up on.
import { readFileSync } from "node:fs";

const PARSERS = {
  async restructured() {
    const { default: module } = await import("restructured");
    return (text) => module.default.parse(text);
  },
  async "rst-compiler"() {
    const { RstToHtmlCompiler } = await import("rst-compiler");
    const compiler = new RstToHtmlCompiler();
    return (text) => compiler.parse(text, { disableWarnings: true });
  },
};

const [name, ...paths] = process.argv.slice(2);
const parse = await PARSERS[name]();
let failures = 0;
for (const path of paths) {
  try {
    parse(readFileSync(path, "utf8"));
  } catch {
    failures++;
  }
}
console.log(failures);

// Prints docs/diagnostics.md, from the rule tables.
import { build } from "esbuild";

const INTRODUCTION = `# Diagnostics

<!-- Made from the rule tables by \`npm run docs\`. -->

Each diagnostic names its rule. An **error** leaves a file undone or fails a build, a **warning** needs a look, and a
**note** tells what was done. \`check\` changes nothing, so it reports as a warning what another command would mend.

[\`--only\`, \`--disable\` and comments](configuration.md#choosing-rules) choose among the rules. A rule marked "always"
says that a file was left undone, and cannot be switched off.
`;

const { outputFiles } = await build({
  entryPoints: ["src/cli/rules.ts"],
  bundle: true,
  format: "esm",
  platform: "node",
  write: false,
});
const { allRuleGroups, isMandatory } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

/** The tables hold plain text, in which only `code` is markup. */
function cell(text) {
  const escaped = text.replace(/(?<!`)`[^`\s][^`]*`(?!`)|[\\`*<[$~&]|\b_|_\b/g, (found) =>
    found.length > 1 ? found : `\\${found}`,
  );
  return escaped.replaceAll("|", "\\|");
}

function row([name, { severity, summary, remedy }]) {
  return `| \`${name}\` | ${severity}${isMandatory(name) ? ", always" : ""} | ${cell(summary)} | ${cell(remedy)} |\n`;
}

const sections = Object.entries(allRuleGroups).map(
  ([title, rules]) =>
    `## ${title}\n\n| Rule | Severity | Meaning | Remedy |\n|---|---|---|---|\n${Object.entries(rules).map(row).join("")}`,
);
process.stdout.write([INTRODUCTION, ...sections].join("\n"));

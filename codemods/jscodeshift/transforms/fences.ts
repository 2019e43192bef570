import { memoryFiles } from "../../../src/core/files.js";
import { isForGitHubOnly } from "../../../src/documenter/audience.js";
import { fencesText } from "../../fences.js";
import { isSet, toTransform } from "../transform.js";

export default toTransform((text, path, selection, flags) => {
  // The runner does not say whether a README was named or only lies in a folder, so it is always left.
  if (isForGitHubOnly(path, memoryFiles({}))) return { text, diagnostics: [] };
  const role = flags["default-role"];
  const defaultRole = typeof role === "string" ? role : undefined;
  return fencesText(text, path, { ...selection, plainLiterals: isSet(flags["plain-literals"]), defaultRole });
});

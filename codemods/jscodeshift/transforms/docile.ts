import { docileText } from "../../docile.js";
import { isSet, toTransform } from "../transform.js";

export default toTransform((text, path, selection, flags) =>
  docileText(text, path, { ...selection, escape: isSet(flags.escape) }),
);

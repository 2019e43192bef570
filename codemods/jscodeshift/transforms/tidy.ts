import { tidyText } from "../../tidy.js";
import { toTransform } from "../transform.js";

export default toTransform(tidyText);

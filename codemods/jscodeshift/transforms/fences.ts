import { fencesText } from "../../fences.js";
import { toTransform } from "../transform.js";

export default toTransform(fencesText);

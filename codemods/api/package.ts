export { enclosingPackage, type JuliaPackage, projectFileIn, readToml } from "../../src/julia/package/root.js";

import manifest from "../../package.json" with { type: "json" };

export const { name: PROGRAM_NAME, version: VERSION } = manifest;

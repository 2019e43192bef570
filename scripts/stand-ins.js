import { readFileSync } from "node:fs";
import { characterEntities } from "character-entities";

/** What the command line's bundles get in place of modules that are slow to load, by the name that is imported. */
const STAND_INS = {
  // commander needs it only to start subcommands that are programs of their own, and we have none.
  "node:child_process": "module.exports = {};",
  // A bundle has a `require` already, and the real module brings Node's loader of ES modules.
  "node:module": "export const createRequire = () => require;",
  // vfile's name for the process. Importing node:process would read every property of it.
  "#minproc": "export const minproc = process;",
  // Few pages name an entity, so the table of 2,000 is built at the first look into it.
  "character-entities": `
    let table;
    const built = () => (table ??= JSON.parse(${JSON.stringify(JSON.stringify(characterEntities))}));
    export const characterEntities = new Proxy({}, {
      get: (_, name) => built()[name],
      getOwnPropertyDescriptor: (_, name) => Object.getOwnPropertyDescriptor(built(), name),
    });`,
};

const PUNCTUATION_CHECK = String.raw`regexCheck(/\p{P}|\p{S}/u)`;

export const standIns = {
  name: "stand-ins",
  setup({ onResolve, onLoad }) {
    const filter = new RegExp(`^(${Object.keys(STAND_INS).join("|")})$`);
    onResolve({ filter }, ({ path }) => ({ path, namespace: "stand-in" }));
    onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({ contents: STAND_INS[path] }));
    // The writer never uses this pattern of all Unicode's punctuation, which takes long to build.
    onLoad({ filter: /micromark-util-character[\\/]index\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        PUNCTUATION_CHECK,
        `(code) => (check ??= ${PUNCTUATION_CHECK})(code); let check`,
      ),
    }));
  },
};

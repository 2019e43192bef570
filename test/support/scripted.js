// The built command line, with the scripted commands in place of its own.
import { main } from "../../dist/cli.cjs";
import { commands } from "./scripted-commands.js";

process.exitCode = await main(process.argv.slice(2), commands);

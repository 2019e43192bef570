// A worker that keeps the built command loaded and runs it on request, which saves a process for each run.
import { workerData } from "node:worker_threads";

const { port, isDone } = workerData;

async function run({ words, env, isScripted }) {
  const written = { stdout: [], stderr: [] };
  for (const [channel, chunks] of Object.entries(written)) {
    process[channel].write = (content, done) => {
      chunks.push(Buffer.from(content));
      done?.();
    };
  }
  process.env = env;
  const { main } = await import("../../dist/cli.cjs");
  const { commands } = await import("./scripted-commands.js");
  const status = await main(words, isScripted ? commands : undefined);
  return { status, signal: null, stdout: Buffer.concat(written.stdout), stderr: Buffer.concat(written.stderr) };
}

port.on("message", async (request) => {
  port.postMessage(await run(request).catch((error) => ({ error })));
  Atomics.store(isDone, 0, 1);
  Atomics.notify(isDone, 0);
});

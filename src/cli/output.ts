import { UsageError } from "../core/errors.js";
import { causeOf, errorCode } from "../workspace/system.js";

/** How systems say that the reader of a pipe has gone. One that has seen enough, such as `head`, is no error. */
const CLOSED_PIPE = ["EPIPE", "EOF", "ECONNRESET", "ERR_STREAM_DESTROYED"];

export type Channel = "stdout" | "stderr";

export function isTerminal(channel: Channel): boolean {
  return Boolean(process[channel].isTTY);
}

/** Resolves when the system has taken all of `content`, so that the two channels stay in order. */
export function write(channel: Channel, content: string | Buffer): Promise<void> {
  if (content.length === 0) return Promise.resolve();
  const stream = process[channel];
  // The callback below gets the error too. Without a listener, Node would end the process.
  if (stream.listenerCount("error") === 0) stream.on("error", () => {});
  return new Promise((resolve, reject) => {
    stream.write(content, (error) => {
      if (!error || CLOSED_PIPE.includes(errorCode(error) ?? "")) resolve();
      else reject(new UsageError(`cannot write the output: ${causeOf(error)}`));
    });
  });
}

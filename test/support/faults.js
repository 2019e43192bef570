// Loaded with --import, to make the Nth write to the disk go wrong. FAULT is "kill:N", or an error code such as "ENOSPC:N".
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

const [fault, step] = process.env.FAULT.split(":");
let remaining = Number(step);

function countWrite(beforeFault = () => {}) {
  if (--remaining !== 0) return;
  beforeFault();
  fs.writeSync(2, "FAULT\n");
  if (fault === "kill") process.kill(process.pid, "SIGKILL");
  throw Object.assign(new Error(fault), { code: fault });
}

for (const name of fault === "kill" ? ["renameSync", "unlinkSync"] : ["renameSync"]) {
  const original = fs[name];
  fs[name] = (...args) => {
    countWrite();
    return original(...args);
  };
}

const { writeFileSync } = fs;
fs.writeFileSync = (file, bytes) => {
  countWrite(() => writeFileSync(file, bytes.subarray(0, bytes.length >> 1)));
  writeFileSync(file, bytes);
};

syncBuiltinESMExports();

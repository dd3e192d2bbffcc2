#!/usr/bin/env node
import { enableCompileCache } from "./compile-cache.js";

const saveCompiled = enableCompileCache();
const args = process.argv.slice(2);

void import("./main.js").then(async ({ main }) => {
  process.exitCode = await main(args);
  // Such runs compile too little to help the next one.
  if (process.exitCode !== 2 && !args.includes("--version")) saveCompiled();
});

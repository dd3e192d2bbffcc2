#!/usr/bin/env node
import { enableCompileCache } from "./compile-cache.js";

// Only code that is loaded after this is cached.
enableCompileCache();

void import("./main.js").then(async ({ main }) => {
  process.exitCode = await main(process.argv.slice(2));
});

#!/usr/bin/env node
import module from "node:module";

// From Node 22 on, this keeps the compiled code of whatever is imported afterwards for the next run.
(module as { enableCompileCache?: () => void }).enableCompileCache?.();

const { main } = await import("./main.js");
process.exitCode = await main(process.argv.slice(2));

import type { ExitCode } from "../runner/gate.js";
import { VERSION } from "../version.js";
import { lintCommand } from "./lint-command.js";
import { describeError, emit, tell } from "./output.js";

export async function main(args: readonly string[]): Promise<ExitCode> {
  try {
    return await dispatch(args);
  } catch (error) {
    await tell([`flowproof: ${describeError(error)}`]);
    return 2;
  }
}

async function dispatch(args: readonly string[]): Promise<ExitCode> {
  const options = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (options.includes("--help") || options.includes("-h")) {
    await emit((await import("./help.js")).HELP);
    return 0;
  }
  if (options.includes("--version")) {
    await emit(`${VERSION}\n`);
    return 0;
  }
  switch (args[0]) {
    case "convert":
      return (await import("./convert-command.js")).convertCommand(args.slice(1));
    case "diff":
      return (await import("./diff-command.js")).diffCommand(args.slice(1));
    case "explain":
      return (await import("./explain-command.js")).explainCommand(args.slice(1));
    case "replay":
      return (await import("./replay-command.js")).replayCommand(args.slice(1));
    default:
      return lintCommand(args);
  }
}

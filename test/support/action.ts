import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { ROOT, run, tempFolder } from "./cli.js";

export const ACTION = parse(readFileSync(join(ROOT, "action.yml"), "utf8"));

/** Starts the action as GitHub's runner does, with the defaults and the entry point of action.yml. */
export function runAction(workspace: string, inputs: Record<string, string> = {}, node = process.execPath) {
  const runner = tempFolder({ output: "", summary: "" });
  const env: Record<string, string> = {
    GITHUB_ACTIONS: "true",
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: join(runner, "output"),
    GITHUB_STEP_SUMMARY: join(runner, "summary"),
    RUNNER_TEMP: runner,
  };
  for (const [name, input] of Object.entries<{ default?: string }>(ACTION.inputs))
    env[`INPUT_${name.toUpperCase()}`] = inputs[name] ?? input.default ?? "";

  const result = run(node, [join(ROOT, ACTION.runs.main)], { cwd: workspace, env });
  const outputs = readFileSync(env.GITHUB_OUTPUT, "utf8").matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm);
  return {
    ...result,
    outputs: Object.fromEntries([...outputs].map(([, name, , value]) => [name, value])),
    summary: readFileSync(env.GITHUB_STEP_SUMMARY, "utf8"),
    commands: commandsIn(result.stdout),
  };
}

/** The lines of a log that the runner would act on. */
export function commandsIn(log: string) {
  return log
    .replace(/^::stop-commands::(.+)\n[^]*?^::\1::$/gm, "")
    .split(/[\r\n]/)
    .filter((line) => /^\s*::|##\[/.test(line));
}

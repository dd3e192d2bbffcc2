import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT, run, writeFiles } from "./cli.js";

const GIT_USER = {
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.org",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.org",
};

/**
 * Does in `cwd` what a page of the manual tells its reader to do. It runs each `sh` block, compares the answer to each
 * `console` block, and writes each block that follows "Save this as `FILE`:". `adapt` fills in a command's
 * placeholders. Returns the exit codes of the `console` blocks.
 */
export function followPage(name: string, cwd: string, adapt: (command: string) => string) {
  const page = readFileSync(join(ROOT, "docs", name), "utf8");
  const blocks = page.matchAll(/(?:Save\s+this\s+as\s+`(\S+)`:\n\n)?^```(\w+)\n([^]*?)^```/gm);
  const shell = (script: string) =>
    run("bash", ["-ec", `exec 2>&1\n${adapt(script)}`], { cwd, env: GIT_USER });
  const exitCodes: number[] = [];
  for (const [, file, language, text] of blocks) {
    if (file) writeFiles(cwd, { [file]: text });
    else if (language === "sh") {
      const { status, stdout } = shell(text);
      expect(status, text + stdout).toBe(0);
    } else {
      expect(language, text).toBe("console");
      const [, command, answer] = /^\$ (.*)\n([^]*)/.exec(text);
      const { status, stdout } = shell(command);
      expect(stdout, command).toBe(answer);
      exitCodes.push(status);
    }
  }
  return exitCodes;
}

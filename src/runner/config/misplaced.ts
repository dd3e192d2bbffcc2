import { ENTRY_SETTINGS } from "../../checks/settings.js";
import type { ConfigValue } from "../../model/settings.js";

const POLICY_KEYS = ["policy", "declare", "decl", "ltl", "ctl", "separate", "force"];
const POLICIES = `policies: [{ declare: "Precedence[Approve, Ship]" }]`;

/** For a setting that gives no example itself. */
const EXAMPLES = new Map([
  ["files", POLICIES],
  ["variables", "variables: { tier: [gold, silver] }"],
  ["starts", "starts: [[Order received, Stock known]]"],
  ["calls", "calls: { Run protocol: [standard, urgent] }"],
]);

/** Refuses a key that is right in another place, for which the nearest spelling would be poor advice. */
export function refuseMisplaced(
  mapping: ConfigValue,
  allowed: readonly string[],
  topKeys: readonly string[],
): void {
  for (const [key] of mapping.entries()) {
    const name = key.string();
    if (allowed.includes(name)) continue;
    if (POLICY_KEYS.includes(name))
      key.fail(`A policy belongs under "policies" in an entry of "models", as in ${inEntry(POLICIES)}`);
    const setting = ENTRY_SETTINGS.find((each) => each.key === name);
    if (setting || name === "files") {
      const example = inEntry(setting?.example ?? EXAMPLES.get(name) ?? `${name}: …`);
      key.fail(`"${name}" belongs in an entry of "models", as in ${example}`);
    }
    if (topKeys.includes(name)) key.fail(`"${name}" belongs at the top of the config, outside "models".`);
  }
}

function inEntry(line: string): string {
  return `models: [{ files: order.bpmn, ${line} }]`;
}

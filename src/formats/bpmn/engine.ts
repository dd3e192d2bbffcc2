import type { FlowNode, Scope } from "./model.js";
import { ENGINE_NAMES, PROFILES, type EngineName, type Profile } from "./profiles.js";

declare module "../../model/settings.js" {
  interface ModelSettings {
    /** Absent or "auto": each file tells its own. */
    readonly engine?: EngineChoice | "auto";
  }
}

export interface EngineChoice {
  readonly name: EngineName;
  /** Such as "8.5" or "7.24.0". */
  readonly version?: string;
}

/** By whose rules a process is read. */
export interface Engine extends EngineChoice {
  readonly profile: Profile;
  /** The engine that the file or the user names, also for a process that is read by the standard. */
  readonly vendor?: EngineName;
}

export const STANDARD_ENGINE: Engine = { name: "standard", profile: PROFILES.standard };

export const ENGINE_PATTERN = `^(auto|(${ENGINE_NAMES.join("|")})(@\\d+(\\.\\d+)*)?)$`;

export const ENGINE_CHOICES = `auto, ${ENGINE_NAMES.join(", ")}; a version may follow, as in camunda8@8.5`;

/** Undefined for a text that names no engine. */
export function parseEngine(text: string): EngineChoice | "auto" | undefined {
  if (!new RegExp(ENGINE_PATTERN).test(text)) return undefined;
  const [name, version] = text.split("@") as [EngineName | "auto", string?];
  return name === "auto" ? name : { name, version };
}

export function engineOf(part: Scope | FlowNode): Engine {
  return ("parent" in part ? part.parent : part).engine;
}

export function profileOf(part: Scope | FlowNode): Profile {
  return engineOf(part).profile;
}

/** Whether the engine is known to be older than a version such as "8.6". */
export function isOlderThan({ version }: EngineChoice, other: string): boolean {
  if (version === undefined) return false;
  const parts = version.split(".").map(Number);
  const differences = other.split(".").map((part, index) => (parts.at(index) ?? Infinity) - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}

import type { ModelSettings, Setting } from "../model/settings.js";
import { CHECKS } from "./index.js";

const SETTINGS: readonly Setting[] = CHECKS.flatMap(({ settings = [] }) => settings);

export const TOP_SETTINGS = SETTINGS.filter(({ where }) => where);
export const ENTRY_SETTINGS = SETTINGS.filter(({ where }) => where !== "top");

export function mergeSettings(entries: readonly Partial<ModelSettings>[]): ModelSettings {
  const merged = SETTINGS.map((setting) => {
    const values = entries.map((entry) => entry[setting.key]).filter((value) => value !== undefined);
    return [setting.key, setting.merge(values)];
  });
  return Object.fromEntries(merged) as ModelSettings;
}

export const NO_SETTINGS = mergeSettings([]);

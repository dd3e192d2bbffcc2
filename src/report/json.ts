import { inertJson } from "../util/inert.js";

export function renderJson(value: unknown): string {
  return `${inertJson(JSON.stringify(value, null, 2))}\n`;
}

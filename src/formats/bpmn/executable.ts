import { flagOf } from "../../xml/elements.js";
import type { Scope } from "./model.js";

/** Whether a process is meant to run, on a known engine or on some other. */
export function isExecutable({ engine, element }: Scope): boolean {
  return engine.name !== "standard" || flagOf(element.xml.attributes.isExecutable) === true;
}

import { BpmnModdle, type Warning } from "bpmn-moddle";
import { readXml } from "../xml/read.js";
import { shorten } from "../xml/refusals.js";

/** The first warning that bpmn-moddle, the reader of the bpmn.io modelers, gives for `after` and not for `before`. */
export async function gainedWarning(before: Uint8Array, after: Uint8Array): Promise<string | undefined> {
  const known = new Map<string, number>();
  for (const warning of await warningsOf(before)) known.set(warning, (known.get(warning) ?? 0) + 1);
  for (const warning of await warningsOf(after)) {
    const left = known.get(warning) ?? 0;
    if (left === 0) return shorten(warning.split("\n", 1)[0]);
    known.set(warning, left - 1);
  }
  return undefined;
}

/** Each without its tag and position, which a fix may change. A failure to open the file counts as one. */
async function warningsOf(content: Uint8Array): Promise<string[]> {
  const { text, root } = readXml(content, { diagram: true });
  let warnings: Warning[];
  try {
    ({ warnings } = await new BpmnModdle().fromXML(text));
  } catch (error) {
    return [(error as Error).message.replace(/^[^]*nested error: /, "")];
  }
  const elements = [root];
  for (const { children } of elements) for (const child of children) elements.push(child);
  const ids = new Set(elements.map(({ attributes }) => attributes.id));
  // bpmn-moddle drops an element with an id such as "Prüfung", and all inside it. That is a warning of
  // its own, so one more reference to what was dropped is no new fault.
  const isToDropped = ({ message, value }: Warning): boolean =>
    message.startsWith("unresolved reference") && value !== undefined && ids.has(value);
  return warnings.filter((each) => !isToDropped(each)).map(({ message, error }) => error?.message ?? message);
}

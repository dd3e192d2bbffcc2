import { readForm, type Form } from "../../formats/form/read.js";
import { fileFinding } from "../../model/finding.js";
import { decode } from "../../xml/decode.js";
import { UnreadableError } from "../../xml/document.js";
import { both, type Pair } from "./analysis/labelled-net.js";
import { noDifference, unreadableVersion, type FileDifference } from "./difference.js";
import { SIDES } from "./outcome.js";
import { changedProperties, property, type Property } from "./properties/property.js";
import { behaviorChange, type Change } from "./rules/behavior-change.js";

/** Deeper JSON is compared as it is written. */
const MAX_DEPTH = 40;
const UNREAD = new Set(["exporter", "schemaVersion", "executionPlatformVersion", "layout"]);

/** Two Camunda forms, setting by setting. Undefined for other files. */
export function compareForms(contents: Pair<Uint8Array | string>): FileDifference | undefined {
  const forms = both(contents, formIn);
  if (forms.includes(undefined) || forms.every((form) => form instanceof UnreadableError)) return undefined;
  for (const [side, form] of forms.entries())
    if (form instanceof UnreadableError) return unreadableVersion(SIDES[side], form);
  const lists = both(contents, (content) => propertiesOf(JSON.parse(decode(content).text) as object, 0));
  const changes = changedProperties(lists).map((setting) => {
    const change: Change = { kind: "setting", at: { id: "", start: 0, end: 0 }, of: "the form", ...setting };
    const { rule, summary, subject } = behaviorChange(change);
    return { change, finding: fileFinding(rule, { summary, subject }) };
  });
  return { ...noDifference(), changes };
}

function formIn(content: Uint8Array | string): Form | UnreadableError | undefined {
  try {
    return readForm(content);
  } catch (error) {
    if (error instanceof UnreadableError) return error;
    throw error;
  }
}

function propertiesOf(json: object, depth: number): Property[] {
  return Object.entries(json).flatMap(([name, value]: [string, unknown]) => {
    // The modeller makes up the id of each component.
    if (UNREAD.has(name) || (name === "id" && depth > 0)) return [];
    return (Array.isArray(value) ? value : [value]).flatMap((item: unknown): Property[] => {
      if (typeof item === "string") return property(name, item);
      if (typeof item !== "object" || item === null || depth > MAX_DEPTH)
        return property(name, JSON.stringify(item));
      const key = "key" in item && typeof item.key === "string" ? item.key : undefined;
      const parts = propertiesOf(item, depth + 1).filter((part) => key === undefined || part.name !== "key");
      return [{ name: key === undefined ? name : `field "${key}"`, parts }];
    });
  });
}

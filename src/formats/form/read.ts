import type { VariableDomain } from "../../model/settings.js";
import { decode } from "../../xml/decode.js";
import { UnreadableError } from "../../xml/document.js";
import { locatorOf } from "../../xml/positions.js";

export const MAX_FORM_BYTES = 10 * 1024 * 1024;
const MAX_NESTING = 100;

/** A Camunda form. */
export interface Form {
  readonly id?: string;
  /** Those that the user can change. */
  readonly fields: readonly Field[];
}

export interface Field {
  /** The variable that it sets, after the paths of the groups around it. */
  readonly path: string;
  readonly domain?: VariableDomain;
  /** FEEL expressions of the field and its groups. While one is true, the field is not submitted. */
  readonly hiddenIf: readonly string[];
}

type Json = Readonly<Record<string, unknown>>;

/**
 * Undefined for a `.form` file of another tool: IntelliJ and NetBeans write XML, Activiti HTML, and Flowable
 * JSON with `fields`. Throws an `UnreadableError` for a broken one.
 */
export function readForm(content: Uint8Array | string): Form | undefined {
  const isTooLarge = content.length > MAX_FORM_BYTES;
  const { text } = decode(isTooLarge ? content.slice(0, 1000) : content);
  if (text.trim() === "") throw new UnreadableError("The form is empty.");
  if (!/^\s*[{[]/.test(text) && !/"components"\s*:/.test(text)) return undefined;
  if (isTooLarge)
    throw new UnreadableError(`The form is larger than the limit of ${MAX_FORM_BYTES / 1024 / 1024} MB.`);
  const form = objectOf(parseJson(text));
  if (!["components", "schemaVersion", "executionPlatform"].some((key) => key in form)) return undefined;
  return { id: textOf(form.id), fields: fieldsIn(form, { path: "", hiddenIf: [] }, 0) };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0)
      throw new UnreadableError("The form has an unresolved merge conflict.", locatorOf(text)(conflict));
    const offset = /end of JSON/.test(error.message)
      ? text.length
      : /position (\d+)/.exec(error.message)?.[1];
    const cause = error.message
      .replace(/(?: in JSON)? at position [^]*| is not valid JSON$/, "")
      .replace(/\s+/g, " ");
    throw new UnreadableError(
      `The form is not valid JSON: ${cause.charAt(0).toLowerCase()}${cause.slice(1)}.`,
      locatorOf(text)(Number(offset ?? 0)),
    );
  }
}

function fieldsIn({ components = [] }: Json, group: Field, depth: number): Field[] {
  if (!Array.isArray(components)) throw new UnreadableError('The "components" of the form are not a list.');
  if (depth > MAX_NESTING)
    throw new UnreadableError(`The form has groups nested deeper than the limit of ${MAX_NESTING}.`);
  return components.map(objectOf).flatMap((component) => {
    if (component.disabled === true || component.readonly === true) return [];
    const name = textOf(component.key) ?? textOf(component.path);
    const hide = textOf(objectOf(component.conditional).hide);
    const field = {
      path: [group.path, name].filter(Boolean).join("."),
      hiddenIf: hide ? [...group.hiddenIf, hide] : group.hiddenIf,
    };
    if (component.type === "group") return fieldsIn(component, field, depth + 1);
    return name && component.type !== "button" ? { ...field, domain: domainOf(component) } : [];
  });
}

function domainOf(component: Json): VariableDomain | undefined {
  const { type, values, valuesKey, valuesExpression } = component;
  if (type === "checkbox") return { type: "boolean" };
  if (type === "number" && component.serializeToString !== true) {
    const limits = objectOf(component.validate);
    const [min, max] = [limits.min, limits.max].map((limit) =>
      Number.isSafeInteger(limit) ? Number(limit) : undefined,
    );
    // A limit by expression, or one with decimals, would be lost.
    if (min !== limits.min || max !== limits.max || (min ?? -Infinity) > (max ?? Infinity)) return undefined;
    return { type: component.decimalDigits === 0 ? "integer" : "number", min, max };
  }
  if ((type !== "select" && type !== "radio") || valuesKey || valuesExpression || !Array.isArray(values))
    return undefined;
  const offered = values.map((option: unknown) =>
    typeof option === "object" ? objectOf(option).value : option,
  );
  return offered.length > 0 && offered.every(isScalar)
    ? { type: "enum", values: [...new Set(offered)] }
    : undefined;
}

function isScalar(value: unknown): value is string | number | boolean {
  return ["string", "number", "boolean"].includes(typeof value);
}

function objectOf(value: unknown): Json {
  return typeof value === "object" && value !== null ? (value as Json) : {};
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

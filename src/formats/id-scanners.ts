import type { Repository } from "../model/repository.js";
import { detached } from "../util/collections.js";
import { decode } from "../xml/decode.js";
import { UnreadableError } from "../xml/document.js";
import { decodeEntities } from "../xml/entities.js";
import { BPMN } from "./bpmn/index.js";
import { DMN } from "./dmn/index.js";
import { FORM_NAME } from "./form/name.js";
import { isModelName } from "./index.js";

/**
 * A "call" is the id that a call activity names, and a "use" the id of a decision or form that a step names.
 * A "message" is the name of a message or a signal.
 */
export type IdKind = "process" | "call" | "use" | "message" | "decision" | "form";

/** Stands for the id of a call that an expression computes. */
export const COMPUTED_ID = "=";

/** Finds ids in one type of file without parsing it. It may find too many, such as one in a comment. */
export interface Scanner {
  files(repository: Repository): readonly string[];
  idsIn(content: Uint8Array): [IdKind, string[]][];
}

const BPMN_TAG = /[<:](?:process|callActivity|calledElement|message|signal)\s[^<]*/g;
const DMN_TAG = /[<:]decision(?:Service)?\s[^<]*/gi;
const ID = /\sid\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const NAME = /\sname\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const CALLED = /\s(?:calledElement|processId)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

const USED =
  /(?:decisionRef|decisionId|formRef|formId|formKey)\s*=\s*(?:"([^"]*)"|'([^']*)')|ReferenceKey"[^]{0,80}?(?:stringValue="|CDATA\[|string>(?!<))([^"<\]]*)/g;

const USE_SCANNER: Scanner = {
  files: bpmnFiles,
  idsIn: (content) => [["use", valuesIn(textOf(content), USED)]],
};

const BPMN_SCANNER: Scanner = {
  files: bpmnFiles,
  idsIn(content) {
    const [processes, calls, messages]: string[][] = [[], [], []];
    for (const tag of textOf(content).match(BPMN_TAG) ?? []) {
      if (tag.startsWith("process", 1)) valuesIn(tag, ID, processes);
      else if (!tag.startsWith("call", 1)) valuesIn(tag, NAME, messages);
      else
        for (const id of valuesIn(tag, CALLED))
          // A call may name its process with a namespace prefix.
          calls.push(...(/^=|[$#]\{/.test(id) ? [COMPUTED_ID] : [id, id.slice(id.lastIndexOf(":") + 1)]));
    }
    return [
      ["process", processes],
      ["call", calls],
      ["message", messages],
    ];
  },
};

const DMN_SCANNER: Scanner = {
  files: (repository) => filesNamed(repository, DMN.fileNames),
  idsIn: (content) => [["decision", valuesIn(textOf(content).match(DMN_TAG)?.join() ?? "", ID)]],
};

const FORM_SCANNER: Scanner = {
  files: (repository) => filesNamed(repository, FORM_NAME),
  idsIn: (content) => [["form", formIdsIn(textOf(content))]],
};

export const SCANNERS: Readonly<Record<IdKind, Scanner>> = {
  process: BPMN_SCANNER,
  call: BPMN_SCANNER,
  use: USE_SCANNER,
  message: BPMN_SCANNER,
  decision: DMN_SCANNER,
  form: FORM_SCANNER,
};

function bpmnFiles(repository: Repository): string[] {
  const named = repository.named.filter((file) => BPMN.fileNames.test(file) || !isModelName(file));
  return [...repository.files(BPMN.fileNames), ...named];
}

function filesNamed(repository: Repository, name: RegExp): string[] {
  return [...repository.files(name), ...repository.named.filter((file) => name.test(file))];
}

function valuesIn(text: string, attribute: RegExp, values: string[] = []): string[] {
  attribute.lastIndex = 0;
  for (let match = attribute.exec(text); match; match = attribute.exec(text))
    values.push(detached(decodeEntities(match[1] ?? match[2] ?? match[3]).trim()));
  return values;
}

/** Camunda calls it `id` and Flowable `key`. In a broken form any id may be the form's own. */
function formIdsIn(text: string): string[] {
  try {
    const form = JSON.parse(text) as { id?: unknown; key?: unknown } | null;
    return [form?.id, form?.key].filter((id) => typeof id === "string");
  } catch {
    return [...text.matchAll(/"id"\s*:\s*"([^"]*)"/g)].map((match) => match[1]);
  }
}

/** A file that cannot be decoded defines nothing. */
function textOf(content: Uint8Array): string {
  try {
    return decode(content).text;
  } catch (error) {
    if (error instanceof UnreadableError) return "";
    throw error;
  }
}

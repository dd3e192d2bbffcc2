import type { Net } from "../net/net.js";
import { quoteAll } from "../model/draft.js";
import type { SourceElement, XmlDocument } from "../xml/document.js";
import type { Obstacle } from "../model/format.js";

/** The model cannot be converted. The message names the cause. */
export class ConvertError extends Error {}

export function refusalOf({ at, message }: Obstacle, document: XmlDocument): ConvertError {
  return new ConvertError(`Line ${document.positionAt(at.start).line}: ${message}`);
}

/** One model of a file as a net with only plain, inhibitor and reset arcs. */
export interface SourceNet {
  readonly net: Net;
  readonly element: SourceElement;
  /** The sources of the transitions that stand for no activity. */
  readonly silent: ReadonlySet<SourceElement>;
  /** What the inhibitor and reset arcs are for, if that is known. */
  readonly special?: string;
  readonly notes: readonly string[];
}

/** The model with this id or name, or else the first that is not empty, with a note when there are others. */
export function choose<Model extends { readonly element: SourceElement }>(
  models: readonly Model[],
  kind: "process" | "net",
  isEmpty: (model: Model) => boolean,
  wanted?: string,
): { model: Model; notes: string[] } {
  const candidates = models.filter((model) => !isEmpty(model));
  const ids = (list: readonly Model[]): string =>
    quoteAll(list.map(({ element }) => ({ ...element, label: undefined })));
  if (wanted === undefined) {
    const [model, ...others] = candidates;
    if (!model) throw new ConvertError(`The file has no ${kind} with anything in it.`);
    const note = `Converted the ${kind} ${ids([model])}. The file also has ${ids(others)}: choose with --model.`;
    return { model, notes: others.length > 0 ? [note] : [] };
  }
  const model =
    models.find(({ element }) => element.id === wanted) ??
    models.find(({ element }) => element.label === wanted);
  if (!model) {
    const known = candidates.length > 0 ? ` It has ${ids(candidates)}.` : "";
    throw new ConvertError(`The file has no ${kind} ${JSON.stringify(wanted)}.${known}`);
  }
  if (isEmpty(model)) throw new ConvertError(`The ${kind} ${ids([model])} is empty.`);
  return { model, notes: [] };
}

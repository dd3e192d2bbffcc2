import { UnreadableError } from "../../../xml/document.js";
import type { BrokenReference, XmlDocument, XmlElement } from "../../../xml/document.js";
import { labelOf, quote } from "../../../xml/elements.js";
import { formatCount, MAX_TOKENS } from "../../../xml/limits.js";
import { MissingIds } from "../../../xml/missing.js";
import type { Refusal } from "../model.js";
import { sourceOf } from "./labels.js";
import { colouredCounts } from "./pipe.js";

const WHOLE_NUMBER = /^\+?\d+(\.0*)?$/;

/** What is found wrong while one net is read. Of each kind of refusal, the first is kept. */
export class Problems {
  readonly broken: BrokenReference[] = [];
  coloured: Refusal | undefined;
  notUnderstood: Refusal | undefined;
  private readonly missingIds = new MissingIds();
  private colour: string | undefined;

  constructor(private readonly document: XmlDocument) {}

  missing(xml: XmlElement, subject: string, id: string): void {
    this.missingIds.report(this.broken, sourceOf(xml), subject, id);
  }

  hasColours(xml: XmlElement): void {
    this.coloured ??= {
      verdict: "skipped",
      at: sourceOf(xml),
      message: "This is a coloured net, whose tokens differ from each other, so it is not checked.",
      advice: "Unfold it into a place/transition net, or exclude the file.",
    };
  }

  /** `what` goes on from the name of the element: "is a store". */
  cannotHonour(xml: XmlElement, what: string, advice: string): void {
    this.notUnderstood ??= {
      verdict: "unknown",
      at: sourceOf(xml),
      message: `${describe(xml)} ${what}, so the net is not checked.`,
      advice,
    };
  }

  /** A number of tokens. What is not one refuses the net, and counts as 1 so that reading goes on. */
  count(value: string, xml: XmlElement, what: string): number {
    if (WHOLE_NUMBER.test(value)) return this.withinLimit(Number(value), xml, what);
    const counts = colouredCounts(value);
    if (counts?.every(({ count }) => WHOLE_NUMBER.test(count))) {
      if (counts.some(({ colour }) => colour !== (this.colour ??= colour))) this.hasColours(xml);
      const total = counts.reduce((sum, { count }) => sum + Number(count), 0);
      return this.withinLimit(total, xml, what);
    }
    this.cannotHonour(
      xml,
      `has the ${what} ${quote(labelOf(value) ?? "")}, which is not a number of tokens`,
      `Write the ${what} as a whole number.`,
    );
    return 1;
  }

  withinLimit(count: number, xml: XmlElement, what: string): number {
    if (count <= MAX_TOKENS) return count;
    throw new UnreadableError(
      `${describe(xml)} has ${/^[aeiou]/.test(what) ? "an" : "a"} ${what} past the limit of ${formatCount(MAX_TOKENS)} tokens.`,
      this.document.positionAt(xml.start),
    );
  }
}

function describe(xml: XmlElement): string {
  const { source, target, idref } = xml.attributes;
  if (source && target) return `The arc from ${quote(source)} to ${quote(target)}`;
  return `The ${xml.name} ${quote(idref ?? sourceOf(xml))}`;
}

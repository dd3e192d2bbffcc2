import type { BrokenReference, SourceElement, XmlElement } from "../../xml/document.js";
import { childrenNamed, quote } from "../../xml/elements.js";
import type { Refusal } from "../pnml/model.js";
import { valueOf } from "../pnml/read/labels.js";

const LARGEST_NUMBER = 1_000_000_000;
const INVARIANT = /^(<=?)(.+)$/;
const INTERVAL = /^([[(])([^,]+),([^,]+)([\])])(?::.*)?$/;
const OPEN_BOUNDS = "Timed soundness is decided only for bounds that include their end points.";

/** Reads the numbers of one TAPAAL file, and collects what is wrong with it. */
export class Reading {
  readonly broken: BrokenReference[] = [];
  /** The first reason not to judge the net. */
  refusal?: Refusal;
  private readonly constants = new Map<string | undefined, string | undefined>();

  constructor(root: XmlElement) {
    for (const holder of [root, ...childrenNamed(root, "net")]) {
      for (const { attributes } of childrenNamed(holder, "constant"))
        this.constants.set(attributes.name, attributes.value?.trim());
    }
  }

  refuse(at: SourceElement, message: string, advice?: string): void {
    this.refusal ??= { verdict: "unknown", at, message, advice };
  }

  /** A whole number, or the name of a constant. */
  number(text: string, at: SourceElement): number {
    const value = this.constants.get(text) ?? text;
    if (/^\d+$/.test(value) && Number(value) <= LARGEST_NUMBER) return Number(value);
    if (/^[a-z_]\w*$/i.test(text) && !this.constants.has(text))
      this.broken.push({
        at,
        message: `${quote(at)} uses the constant ${quote(text)}, which is not declared.`,
      });
    else
      this.refuse(at, `${quote(at)} uses ${quote(value)}, which is not a whole number from 0 to a billion.`);
    return 0;
  }

  invariant(xml: XmlElement, at: SourceElement): number {
    const text = valueOf(xml, "invariant") ?? "< inf";
    const [, relation, bound] = INVARIANT.exec(text.replace(/\s/g, "")) ?? [];
    if (bound === "inf") return Infinity;
    if (relation === "<=") return this.number(bound, at);
    if (relation)
      this.refuse(
        at,
        `The invariant ${quote(text)} of ${quote(at)} is open, so the net is not checked.`,
        `${OPEN_BOUNDS} Use "<=".`,
      );
    else this.refuse(at, `The invariant ${quote(text)} of ${quote(at)} is not understood.`);
    return Infinity;
  }

  /** An arc of an untimed net has a weight where others have their interval. */
  interval(text: string | undefined, at: SourceElement): { min: number; max: number } {
    const always = { min: 0, max: Infinity };
    if (text === undefined || /^\d+$/.test(text)) return always;
    const [, opening, low, high, closing] = INTERVAL.exec(text.replace(/\s/g, "")) ?? [];
    const subject = `The interval ${quote(text)} of the arc ${quote(at)}`;
    if (!opening) {
      this.refuse(at, `${subject} is not understood.`);
      return always;
    }
    if (opening === "(" || (closing === ")" && high !== "inf"))
      this.refuse(
        at,
        `${subject} is open, so the net is not checked.`,
        `${OPEN_BOUNDS} Use square brackets.`,
      );
    const [min, max] = [this.number(low, at), high === "inf" ? Infinity : this.number(high, at)];
    if (min > max) this.refuse(at, `${subject} is empty.`);
    return { min, max };
  }
}

import type { Net } from "../net/net.js";
import type { NamedNet, NamedNode } from "../formats/pnml/write.js";
import { inertLine } from "../util/inert.js";
import type { SourceElement } from "../xml/document.js";

/** What XML, DOT or LoLA would not take in a name. The letters that are left are valid in all editions of XML. */
const NOT_IN_NAME = /[^\w.\-À-ÖØ-öø-ÿ]/g;

/** Keeps the model's own ids and labels where it can. A transition without a source is silent. */
export function nameNet(net: Net, model: SourceElement, silent: ReadonlySet<SourceElement>): NamedNet {
  const wanted = new Set([...net.places, ...net.transitions].map(({ source }) => source?.id));
  const taken = new Set<string>();
  const suffixes = new Map<string, number>();
  const unique = (wish: string, isOwn: boolean): string => {
    const base = wish.replace(NOT_IN_NAME, "_").replace(/^(?=[\d.-]|$)/, "_");
    let id = base;
    let suffix = suffixes.get(base) ?? 1;
    while (taken.has(id) || (wanted.has(id) && !(isOwn && id === wish))) id = `${base}_${++suffix}`;
    suffixes.set(base, suffix);
    taken.add(id);
    return id;
  };
  const nameOf = (source: SourceElement | undefined, fallback: string): NamedNode => {
    const id = unique(source?.id ?? fallback, source !== undefined);
    // XML 1.0 has no way to write control characters, lone surrogates or these two.
    const name = inertLine(source?.label ?? source?.id ?? id)
      .toWellFormed()
      .replace(/[\ufffe\uffff]/g, "");
    return { id, name };
  };
  const transitions = net.transitions.map(({ source }, index) => ({
    ...nameOf(source, `t${index + 1}`),
    silent: !source || silent.has(source),
  }));
  const places = net.places.map(({ source }, index) => nameOf(source, `p${index + 1}`));
  return { net, ...nameOf(model, "net"), places, transitions };
}

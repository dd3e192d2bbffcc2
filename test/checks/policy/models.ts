import type { ScopeSpec } from "../../support/process-spec.js";

/** Flows get their conditions as `{ "xor>A": "x > 1" }`; "else" is the default flow. */
export function withConditions(spec: ScopeSpec, conditions: Record<string, string>) {
  for (const flow of spec.flows) {
    const condition = conditions[`${flow.from}>${flow.to}`];
    if (condition)
      Object.assign(flow, condition === "else" ? { isDefault: true } : { condition: `\${${condition}}` });
  }
  return spec;
}

/** A net from "i > A > p; p > tau > o", from place `i` to place `o`. */
export function pnml(arcs: string, { guards = {} as Record<string, string>, variables = "" } = {}) {
  const chains = arcs.split(";").map((chain) => chain.split(">").map((id) => id.trim()));
  const nodes = [...new Set(chains.flat())].map((id) => {
    if (!/^[A-Z]|^tau/.test(id))
      return `<place id="${id}">${id === "i" ? "<initialMarking><text>1</text></initialMarking>" : ""}</place>`;
    const guard = id in guards ? ` guard="${guards[id].replaceAll("<", "&lt;")}"` : "";
    const silent = id.startsWith("tau")
      ? '<toolspecific tool="ProM" version="6.4" activity="$invisible$"/>'
      : "";
    return `<transition id="${id}"${guard}>${silent}</transition>`;
  });
  const links = chains.flatMap((ids) =>
    ids.slice(1).map((id, i) => `<arc id="${ids[i]}_${id}" source="${ids[i]}" target="${id}"/>`),
  );
  return `<pnml><net id="net"><page id="page">\n${[...nodes, ...new Set(links)].join("\n")}\n</page>${variables}</net></pnml>`;
}

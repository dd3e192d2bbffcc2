import { markedPlaces, tokensOn } from "../net/marking.js";
import { arcsIn, type NamedNet } from "../formats/pnml/write.js";

const ARC_STYLES = {
  inhibitor: ["arrowhead=odot", "style=dashed", "constraint=false"],
  reset: ["arrowhead=normalnormal", "style=dotted", "constraint=false"],
};

/** The net for Graphviz: places are circles, transitions are boxes, and silent ones are black bars. */
export function writeDot(named: NamedNet): string {
  const { net } = named;
  const ends = new Set(net.end.kind === "markings" ? net.end.markings.flatMap(markedPlaces) : net.end.places);
  const places = named.places.map(({ id, name }, index) => {
    const tokens = tokensOn(net.initial, index);
    return statement(quoted(id), [
      `shape=${ends.has(index) ? "doublecircle" : "circle"}`,
      "width=0.3",
      `label=${quoted(tokens === 1 ? "•" : String(tokens || ""))}`,
      `${name === id ? "tooltip" : "xlabel"}=${quoted(name)}`,
    ]);
  });
  const transitions = named.transitions.map(({ id, name, silent }) => {
    const bar = ["style=filled", "fillcolor=black", "width=0.1", `label=""`];
    const text = `${!silent ? "label" : name === id ? "tooltip" : "xlabel"}=${quoted(name)}`;
    return statement(quoted(id), ["shape=box", ...(silent ? bar : []), text]);
  });
  const arcs = arcsIn(named).map(({ from, to, weight, type }) =>
    statement(`${quoted(from)} -> ${quoted(to)}`, [
      ...(type ? ARC_STYLES[type] : []),
      ...(weight > 1 ? [`label="${weight}"`] : []),
    ]),
  );
  return [`digraph ${quoted(named.id)} {`, "  rankdir=LR;", ...places, ...transitions, ...arcs, "}", ""].join(
    "\n",
  );
}

function statement(subject: string, attributes: readonly string[]): string {
  return `  ${subject}${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""};`;
}

/** Graphviz reads backslash escapes and HTML entities inside a quoted label. */
function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
}

import { checkText } from "./check.js";

const escape = (text: string) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

/** Variables as "name Type initial min max", transitions as "id: inputs > outputs: guard: writes". */
export function dataPnml(variables: string[], transitions: string[]) {
  const places = new Set<string>();
  const words = (text = "") => text.split(" ").filter(Boolean);
  const parts = transitions.flatMap((line) => {
    const [id, arcs, guard = "", writes] = line.split(":").map((part) => part.trim());
    const [inputs, outputs] = arcs.split(">").map(words);
    for (const place of [...inputs, ...outputs]) places.add(place);
    const written = words(writes).map((name) => `<writeVariable>${name}</writeVariable>`);
    return [
      `<transition id="${id}" guard="${escape(guard)}">${written.join("")}</transition>`,
      ...inputs.map((place) => `<arc id="${place}-${id}" source="${place}" target="${id}"/>`),
      ...outputs.map((place) => `<arc id="${id}-${place}" source="${id}" target="${place}"/>`),
    ];
  });
  const marks: Record<string, string> = {
    i: "<initialMarking><text>1</text></initialMarking>",
    o: "<finalMarking><text>1</text></finalMarking>",
  };
  const declarations = variables.map(words).map(([name, type, initial = "-", min, max]) => {
    const bounds = max ? ` minValue="${min}" maxValue="${max}"` : "";
    return `<variable type="${type}"${bounds}><name>${name}</name>${initial === "-" ? "" : `<initialValue>${initial}</initialValue>`}</variable>`;
  });
  const nodes = [...[...places].map((id) => `<place id="${id}">${marks[id] ?? ""}</place>`), ...parts];
  return `<pnml><net id="net"><page id="page">\n${nodes.join("\n")}\n</page><variables>${declarations.join("")}</variables></net></pnml>`;
}

export function checkDataPnml(variables: string[], transitions: string[], context = {}) {
  const { models, findings } = checkText(dataPnml(variables, transitions), context);
  return {
    verdict: models[0].verdict,
    findings,
    found: findings.map(({ rule, element }) => `${rule} ${element}`),
  };
}

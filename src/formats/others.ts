import type { XmlElement } from "../xml/document.js";
import { shorten } from "../xml/refusals.js";

/** Matched against the root's namespace and name, joined by a space. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/\/CMMN\//i, "a CMMN case model"],
  [/xpdl|^ Package$/i, "an XPDL package"],
  [/bpel|\/business-process\//i, "a BPEL process"],
  [/jpdl| process-definition$/i, "a jPDL process"],
  [/yawl| specificationSet$/i, "a YAWL specification"],
  [/ workspaceElements$/, "a CPN Tools net"],
  [/xes-standard| log$/, "an event log"],
  [/ (mxfile|mxGraphModel)$/, "a draw.io drawing"],
  [/\/XMI| XMI$/, "an XMI model"],
  [/\/wsdl/, "a WSDL service description"],
  [/ svg$/, "an SVG picture"],
  [/ html$/i, "an HTML page"],
];

/** What a file is, when it is of no format that is read. */
export function whatElse({ name, namespace }: XmlElement): string {
  if (/^[^:]+:$/.test(namespace)) {
    const prefix = shorten(namespace.slice(0, -1));
    return `The root element uses the prefix "${prefix}" without declaring it in xmlns:${prefix}.`;
  }
  if (name === "AML")
    return "The file is an ARIS AML export, which is not read. Convert it to EPML, and check that.";
  const format = OTHER_FORMATS.find(([pattern]) => pattern.test(`${namespace} ${name}`));
  if (format) return `The file is ${format[1]}, not BPMN, PNML, DMN or EPML.`;
  const within = namespace === "" ? "" : ` in the namespace ${shorten(namespace)}`;
  return `The file is not BPMN 2.0, PNML, DMN or EPML: its root element is <${shorten(name)}>${within}.`;
}

import { UnreadableError, type XmlElement } from "./document.js";
import { TreeBuilder } from "./tree.js";

/** Drafts of the standard and some tools vary the date and the scheme. */
const BPMN_NAMESPACE = /omg\.org\/spec\/BPMN\/(2\.0|\d+\/MODEL)|omg\.org\/bpmn20/i;

/** An instruction, a comment, or one declaration of a DOCTYPE, whose quotes may hold a ">". */
const PROLOG_PART = /<(?=\?)[^]*?\?>|<!(?=--)[^]*?-->|<!(?!--|\[)(?:[^"'>]|"[^"]*"|'[^']*'){0,10000}>/y;

export function isBpmnRoot({ name, namespace }: XmlElement): boolean {
  return /^definitions$/i.test(name) && (namespace === "" || BPMN_NAMESPACE.test(namespace));
}

/** The opening tag of the root alone, or undefined if the file is malformed that early. */
export function peekRoot(text: string): XmlElement | undefined {
  const tree = new TreeBuilder(text, false);
  for (let start; (start = tree.nextMarkup()) >= 0;) {
    PROLOG_PART.lastIndex = start;
    if (!PROLOG_PART.test(text)) break;
    tree.offset = PROLOG_PART.lastIndex;
  }
  const name = tree.nextTagName();
  try {
    if (name) tree.openTag(name.length, true);
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
  }
  return tree.root;
}

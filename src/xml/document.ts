/** 1-based; columns count UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A range of offsets into `XmlDocument.text`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** `start` and `end` span the opening tag. */
export interface XmlElement extends Span {
  /** Without its prefix. */
  readonly name: string;
  /** The namespace URI, or "" for none. */
  readonly namespace: string;
  /** By name as written, prefix included; entities are decoded. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  /** The element's own text and CDATA, decoded and not trimmed. */
  readonly text: string;
  /** The offset after the closing tag; equal to `end` for `<a/>`. */
  readonly outerEnd: number;
}

export interface XmlDocument {
  /** Decoded, without a byte-order mark, with its line endings as saved. */
  readonly text: string;
  /** The encoding the bytes were really read in, as a `TextDecoder` label. */
  readonly encoding: string;
  readonly root: XmlElement;
  positionAt(offset: number): Position;
}

/** Something in the user's file that a finding can point at. The span is its opening tag. */
export interface SourceElement extends Span {
  readonly id: string;
  /** The name shown in the diagram, with white space folded; absent when it has none. */
  readonly label?: string;
  /** What to call it when neither a label nor its id tells a reader: `parallel gateway after "Check stock"`. */
  readonly describe?: () => string;
}

/** A reference that leads nowhere, or an id used twice. */
export interface BrokenReference {
  readonly at: SourceElement;
  /** One sentence for a modeller. */
  readonly message: string;
  /** A sentence on why the model may work all the same. */
  readonly excuse?: string;
  readonly related?: { readonly at: SourceElement; readonly message: string };
}

/** The file cannot be read as a model. The message names the cause. */
export class UnreadableError extends Error {
  constructor(
    message: string,
    readonly position: Position = { line: 1, column: 1 },
  ) {
    super(message);
  }
}

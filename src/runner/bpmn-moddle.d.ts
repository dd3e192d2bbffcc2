declare module "bpmn-moddle" {
  export interface Warning {
    readonly message: string;
    /** The cause of an "unparsable content". */
    readonly error?: Error;
    /** The id of an "unresolved reference". */
    readonly value?: string;
  }

  /** The part of the reader that is used here; the package ships no types for it. */
  export class BpmnModdle {
    fromXML(xml: string): Promise<{ warnings: Warning[] }>;
  }
}

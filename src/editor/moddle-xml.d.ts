declare module "moddle-xml" {
  export class Writer {
    constructor(options?: { format?: boolean; preamble?: boolean });
    toXML(root: object): string;
  }
}

export const BPMN_NAME = /\.(bpmn2?|bpmn20\.xml)$/i;
export const NET_NAME = /\.(pnmlx?|tapn)$/i;

export function isModelName(name: string): boolean {
  return BPMN_NAME.test(name) || NET_NAME.test(name);
}

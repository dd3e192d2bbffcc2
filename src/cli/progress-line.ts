/** The states of the progress line. Both threads change it atomically, so the report never gets drawn over. */
export const Line = { blank: 0, drawing: 1, drawn: 2, stopped: 3 };

export const CLEAR_LINE = "\r\u001b[K";

export interface ProgressData {
  /** Shared; its one number is a `Line`. */
  readonly state: Int32Array;
  readonly columns: number;
}

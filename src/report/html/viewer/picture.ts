import type Canvas from "diagram-js/lib/core/Canvas";
import type { Outline } from "./geometry.js";

/** A drawn model. Ids are those of the user's file. */
export interface Picture {
  readonly canvas: Canvas;
  /** What the reader should know about the drawing. */
  readonly remark?: string;
  /** The way up from an opened sub-process. */
  readonly breadcrumbs?: Element;
  /** The places that hold tokens when one case starts. */
  readonly initial: ReadonlyMap<string, number>;
  /** Turns to the page that shows the element. */
  turnTo(id: string): Promise<void>;
  /** Where the element is on the open page, or else the collapsed sub-process that hides it. */
  outlineOf(id: string): Outline | undefined;
  /** Whether the element lies inside a collapsed sub-process of the open page. */
  hides?(id: string): boolean;
  /** Calls back when another page opens. */
  onTurn(listener: () => void): void;
  destroy(): void;
}

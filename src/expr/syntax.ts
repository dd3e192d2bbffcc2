/** The text is no guard, or uses something that is not understood. `offset` counts from 0. */
export class GuardSyntaxError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** The text may be right, but is beyond what is read. */
export class BeyondLimits extends GuardSyntaxError {}

export const MAX_DEPTH = 400;

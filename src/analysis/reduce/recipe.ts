import type { Firing } from "../../net/net.js";

/** How a transition of a reduced net is made of original ones. `length` counts its firings. */
export type Recipe = { readonly length: number } & (
  | { readonly kind: "original"; readonly transition: number }
  | { readonly kind: "series"; readonly first: Recipe; readonly then: Recipe; readonly times: number }
  /** `dropped` is gone from the net; it can fire exactly when `main` can. Lifted runs take `main`. */
  | { readonly kind: "alternative"; readonly main: Recipe; readonly dropped: Recipe }
  /** The one subset that is left to the scatter in `main`. */
  | { readonly kind: "chosen"; readonly main: Recipe; readonly chosen: readonly number[] }
);

export function inSeries(first: Recipe, then: Recipe, times: number): Recipe {
  return { kind: "series", first, then, times, length: first.length + times * then.length };
}

export function withAlternative(main: Recipe, dropped: Recipe): Recipe {
  return { kind: "alternative", main, dropped, length: main.length };
}

/** Appends the original firings. `chosen` goes to the recipe's first transition, the only one that may scatter. */
export function appendFirings(recipe: Recipe, chosen: readonly number[] | undefined, run: Firing[]): void {
  const pending = [{ recipe, chosen }];
  for (let item = pending.pop(); item; item = pending.pop()) {
    const next = item.recipe;
    if (next.kind === "original") {
      run.push(
        item.chosen ? { transition: next.transition, chosen: item.chosen } : { transition: next.transition },
      );
    } else if (next.kind === "series") {
      for (let n = 0; n < next.times; n++) pending.push({ recipe: next.then, chosen: undefined });
      pending.push({ recipe: next.first, chosen: item.chosen });
    } else pending.push({ recipe: next.main, chosen: next.kind === "chosen" ? next.chosen : item.chosen });
  }
}

/** The original transitions that can fire when these recipes can. */
export function transitionsIn(recipes: Iterable<Recipe>): Set<number> {
  const transitions = new Set<number>();
  const seen = new Set(recipes);
  for (const recipe of seen) {
    if (recipe.kind === "original") transitions.add(recipe.transition);
    else if (recipe.kind === "series") seen.add(recipe.first).add(recipe.then);
    else seen.add(recipe.main).add(recipe.kind === "alternative" ? recipe.dropped : recipe.main);
  }
  return transitions;
}

/** Whether one of the transitions fires, whichever of the recipe's alternatives are taken. */
export function alwaysFires(root: Recipe, transitions: ReadonlySet<number>): boolean {
  const known = new Map<Recipe, boolean>();
  const fires = (part: Recipe): boolean => known.get(part) === true;
  for (const pending = [root]; pending.length > 0;) {
    const recipe = pending[pending.length - 1];
    const parts = partsOf(recipe);
    const open = parts.find((part) => !known.has(part));
    if (open) {
      pending.push(open);
      continue;
    }
    if (recipe.kind === "original") known.set(recipe, transitions.has(recipe.transition));
    else known.set(recipe, recipe.kind === "alternative" ? parts.every(fires) : parts.some(fires));
    pending.pop();
  }
  return fires(root);
}

function partsOf(recipe: Recipe): Recipe[] {
  if (recipe.kind === "original") return [];
  if (recipe.kind === "series") return [recipe.first, recipe.then];
  return recipe.kind === "alternative" ? [recipe.main, recipe.dropped] : [recipe.main];
}

/** Among shorter names, too many that mean different things are one edit apart. */
const SHORTEST_WITH_AN_EDIT = 5;

function folded(name: string): string {
  return name.toLowerCase().replace(/[_\-\s$]/g, "");
}

/** The other names that differ from this one only in case, in separators or by one edit, and have the same digits. */
export function nearAmong(name: string, others: Iterable<string>): string[] {
  const key = folded(name);
  const digitsOf = (text: string): string | undefined => text.match(/\d+/g)?.join();
  // `optionA` and `optionB` are members of a series.
  const stemOf = (text: string): string => text.replace(/(?<=\p{Ll})\p{Lu}$|_\p{L}$/u, "");
  const [same, edited]: string[][] = [[], []];
  for (const other of others) {
    if (other === name || Math.abs(other.length - name.length) > name.length) continue;
    const otherKey = folded(other);
    if (otherKey === key) same.push(other);
    else if (
      Math.max(key.length, otherKey.length) >= SHORTEST_WITH_AN_EDIT &&
      isOneEdit(key, otherKey) &&
      stemOf(name) !== stemOf(other)
    )
      edited.push(other);
  }
  return [...same, ...edited].filter((other) => digitsOf(other) === digitsOf(name));
}

/** One letter is added, dropped or replaced, or two neighbours are swapped. */
function isOneEdit(one: string, other: string): boolean {
  if (Math.abs(one.length - other.length) > 1) return false;
  const [long, short] = one.length < other.length ? [other, one] : [one, other];
  let at = 0;
  while (at < short.length && long[at] === short[at]) at++;
  if (long.length > short.length) return long.slice(at + 1) === short.slice(at);
  const isSwap = long[at] === short[at + 1] && long[at + 1] === short[at];
  return long.slice(at + (isSwap ? 2 : 1)) === short.slice(at + (isSwap ? 2 : 1));
}

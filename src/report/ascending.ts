import { lastAtMost } from "../core/location.js";

interface Chain<Item> {
  last: Item;
  rest: Chain<Item> | undefined;
}

/** As many of `items` as can be kept, in their order, so that their whole-number ranks ascend. */
export function longestAscending<Item>(items: readonly Item[], rankOf: (item: Item) => number): Item[] {
  // For each length, the chain that ends on the lowest rank, and that rank.
  const chains: Chain<Item>[] = [];
  const ends: number[] = [];
  for (const item of items) {
    const rank = rankOf(item);
    const index = lastAtMost(ends, rank - 1) + 1;
    if (ends[index] === rank) continue;
    chains[index] = { last: item, rest: chains[index - 1] };
    ends[index] = rank;
  }
  const longest: Item[] = [];
  for (let chain = chains.at(-1); chain; chain = chain.rest) longest.push(chain.last);
  return longest.reverse();
}

import { endPlacesOf } from "../../net/borders.js";
import { markedPlaces } from "../../net/marking.js";
import { inputsOf, outputsOf, type Net } from "../../net/net.js";
import { mix } from "../../util/hash.js";

/**
 * A label for each place, equal for places that lie on the same undirected cycles once the end is tied
 * back to the start. Two such places cut a fragment out of the net (Johnson, Pearson and Pingali, "The
 * program structure tree"). Labels are sums of pseudo-random numbers, one for each basic cycle (Pritchard
 * and Thurimella), so an equal label is only a hint and the caller checks it. 0 means on no cycle.
 */
export function cycleLabelsOf(net: Net): Float64Array {
  // A place is the edge from vertex 2p to vertex 2p + 1; edge p is that edge.
  const firstTransition = 2 * net.places.length;
  const outside = firstTransition + net.transitions.length;
  const ends: number[] = [];
  net.places.forEach((_, place) => ends.push(2 * place, 2 * place + 1));
  net.transitions.forEach((transition, index) => {
    const outputs = outputsOf(transition);
    inputsOf(transition).forEach((place) => ends.push(2 * place + 1, firstTransition + index));
    outputs.forEach((place) => ends.push(firstTransition + index, 2 * place));
    if (outputs.length === 0) ends.push(firstTransition + index, outside);
  });
  for (const place of markedPlaces(net.initial)) ends.push(outside, 2 * place);
  for (const place of endPlacesOf(net)) ends.push(2 * place + 1, outside);

  const { order, treeEnds } = spanningTree(ends, outside);
  const inTree = new Uint8Array(ends.length / 2);
  for (let i = 1; i < order.length; i++) inTree[treeEnds[order[i]] >> 1] = 1;
  const labels = new Float64Array(net.places.length);
  for (const half of [0, 1]) {
    const ofEdge = new Int32Array(ends.length / 2);
    const ofVertex = new Int32Array(outside + 1);
    for (let edge = 0; edge < ofEdge.length; edge++) {
      if (inTree[edge]) continue;
      ofEdge[edge] = mix(2 * edge + half + 1);
      ofVertex[ends[2 * edge]] ^= ofEdge[edge];
      ofVertex[ends[2 * edge + 1]] ^= ofEdge[edge];
    }
    for (let i = order.length - 1; i > 0; i--) {
      const vertex = order[i];
      ofEdge[treeEnds[vertex] >> 1] = ofVertex[vertex];
      ofVertex[ends[treeEnds[vertex]]] ^= ofVertex[vertex];
    }
    for (let place = 0; place < labels.length; place++)
      labels[place] = labels[place] * 2 ** 26 + (ofEdge[place] >>> 6);
  }
  return labels;
}

/** `treeEnds[vertex]` is the index in `ends` of its parent; vertices come in breadth-first order. */
function spanningTree(ends: readonly number[], root: number): { order: number[]; treeEnds: Int32Array } {
  const firstEnd = new Int32Array(root + 1).fill(-1);
  const nextEnd = new Int32Array(ends.length);
  for (let end = 0; end < ends.length; end++) {
    nextEnd[end] = firstEnd[ends[end]];
    firstEnd[ends[end]] = end;
  }
  const treeEnds = new Int32Array(root + 1).fill(-1);
  const order = [root];
  for (let i = 0; i < order.length; i++) {
    for (let end = firstEnd[order[i]]; end >= 0; end = nextEnd[end]) {
      const other = ends[end ^ 1];
      if (other === root || treeEnds[other] >= 0) continue;
      treeEnds[other] = end;
      order.push(other);
    }
  }
  return { order, treeEnds };
}

/**
 * An order of elimination that keeps a symmetric matrix's factor sparse: each time, a node of about the
 * least degree (Amestoy, Davis and Duff, 1996). An eliminated node stays as an element, which stands for
 * the clique among its neighbours.
 */

/** A node with more neighbours than this times √n goes last, as updating it would take most of the time. */
const DENSE = 10;

/** Nodes by degree, in doubly linked lists. */
class DegreeLists {
  private readonly heads: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly keys: Int32Array;
  private least: number = 0;

  constructor(count: number, greatestKey: number) {
    this.heads = new Int32Array(greatestKey + 1).fill(-1);
    [this.next, this.previous, this.keys] = [0, 1, 2].map(() => new Int32Array(count).fill(-1));
  }

  remove(node: number): void {
    const { next, previous, keys } = this;
    if (keys[node] < 0) return;
    if (next[node] >= 0) previous[next[node]] = previous[node];
    if (previous[node] >= 0) next[previous[node]] = next[node];
    else this.heads[keys[node]] = next[node];
    keys[node] = -1;
  }

  put(node: number, key: number): void {
    this.remove(node);
    const head = this.heads[key];
    this.next[node] = head;
    this.previous[node] = -1;
    if (head >= 0) this.previous[head] = node;
    this.heads[key] = node;
    this.keys[node] = key;
    this.least = Math.min(this.least, key);
  }

  /** −1 if there is none. */
  takeLeast(): number {
    while (this.least < this.heads.length && this.heads[this.least] < 0) this.least++;
    const node = this.least < this.heads.length ? this.heads[this.least] : -1;
    if (node >= 0) this.remove(node);
    return node;
  }
}

function neighboursOf(count: number, rows: Int32Array, columns: Int32Array): number[][] {
  const lists = Array.from({ length: count }, (): number[] => []);
  for (let at = 0; at < rows.length; at++) {
    if (rows[at] === columns[at]) continue;
    lists[rows[at]].push(columns[at]);
    lists[columns[at]].push(rows[at]);
  }
  const seen = new Int32Array(count).fill(-1);
  lists.forEach((list, node) => {
    let kept = 0;
    for (const other of list) {
      if (seen[other] !== node) list[kept++] = other;
      seen[other] = node;
    }
    list.length = kept;
  });
  return lists;
}

const NONE: number[] = [];

/**
 * @param rows and `columns` give the entries, in either triangle and with any repeats
 * @param hasNoDiagonal such a node waits until a neighbour's elimination has filled its diagonal
 */
export function minimumDegreeOrder(
  count: number,
  rows: Int32Array,
  columns: Int32Array,
  hasNoDiagonal: Uint8Array,
): Int32Array {
  // Once a node is eliminated, its list holds the members of its element.
  const neighbours = neighboursOf(count, rows, columns);
  const elements = new Array<number[]>(count).fill(NONE);
  const [isOut, isAbsorbed] = [new Uint8Array(count), new Uint8Array(count)];
  const [inPivot, counted] = [new Int32Array(count).fill(-1), new Int32Array(count).fill(-1)];
  const outside = new Int32Array(count);
  const lists = new DegreeLists(count, 2 * count);
  const order = new Int32Array(count);
  let [placed, last] = [0, count];
  for (let node = count - 1; node >= 0; node--) {
    const degree = neighbours[node].length;
    if (degree <= 16 + DENSE * Math.sqrt(count))
      lists.put(node, degree + count * hasNoDiagonal[node]);
    else isOut[(order[--last] = node)] = 1;
  }

  for (let pivot = lists.takeLeast(); pivot >= 0; pivot = lists.takeLeast()) {
    isOut[(order[placed++] = pivot)] = 1;
    const members: number[] = [];
    for (let at = -1; at < elements[pivot].length; at++) {
      const source = at < 0 ? pivot : elements[pivot][at];
      if (isAbsorbed[source] === 1) continue;
      for (const node of neighbours[source]) {
        if (isOut[node] === 0 && inPivot[node] !== pivot) members.push(node);
        inPivot[node] = pivot;
      }
      if (at >= 0) isAbsorbed[source] = 1;
    }
    neighbours[pivot] = members;
    for (const node of members) {
      for (const element of elements[node]) {
        if (counted[element] !== pivot) outside[element] = neighbours[element].length;
        counted[element] = pivot;
        outside[element]--;
      }
    }
    for (const node of members) {
      const own = elements[node] === NONE ? (elements[node] = []) : elements[node];
      let [degree, kept] = [members.length - 1, 0];
      for (const element of own) {
        if (outside[element] === 0) isAbsorbed[element] = 1;
        if (isAbsorbed[element] === 1) continue;
        degree += outside[element];
        own[kept++] = element;
      }
      own.length = kept;
      own.push(pivot);
      const direct = neighbours[node];
      kept = 0;
      for (const other of direct)
        if (isOut[other] === 0 && inPivot[other] !== pivot) direct[kept++] = other;
      direct.length = kept;
      lists.put(node, Math.min(degree + kept, last - placed));
    }
  }
  return order;
}

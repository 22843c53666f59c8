/** The numbers from 0 up to a count, in groups that can be joined. */
export class DisjointSets {
  private readonly parents: Int32Array;

  constructor(count: number) {
    this.parents = new Int32Array(count).map((_, at) => at);
  }

  /** The member that stands for this one's group. */
  find(member: number): number {
    const { parents } = this;
    while (parents[member] !== member) member = parents[member] = parents[parents[member]];
    return member;
  }

  join(members: ArrayLike<number>): void {
    for (let at = 1; at < members.length; at++)
      this.parents[this.find(members[at])] = this.find(members[0]);
  }
}

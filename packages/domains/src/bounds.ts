import type { Sense } from "@psec/problem";
import { strongerBound, verdict, type Bound, type Claim, type Findings } from "@psec/solvers";

/** The bounds that an algorithm has gathered. A checked one is kept beside a solver's, which may yet be withdrawn. */
export class Bounds {
  private checked: Bound | undefined = undefined;
  private strongest: Bound | undefined = undefined;

  constructor(private readonly sense: Sense) {}

  add(bound: Bound | undefined): void {
    this.strongest = strongerBound(this.sense, this.strongest, bound);
    if (bound?.proof === "checked") this.checked = strongerBound(this.sense, this.checked, bound);
  }

  /** It rests on a solver only if that says more than the checked bound does. */
  claim(findings: Omit<Findings, "sense" | "bound">): Claim {
    const [checked, strongest] = [this.checked, this.strongest].map((bound) =>
      verdict({ ...findings, sense: this.sense, bound }),
    );
    if (isSettled(checked)) return checked;
    return strongest.proof === undefined ? { ...checked, reason: strongest.reason } : strongest;
  }
}

/** No further work can change its status. */
export function isSettled({ status }: Claim): boolean {
  return status === "optimal" || status === "infeasible" || status === "unbounded";
}

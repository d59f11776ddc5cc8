// Compiled and run in a project that has installed the package.

import { analyze, remoteness, renderFigure, type SlowNimElement } from "slow-nim";

const small: number = remoteness([3, 5, 5]);
const large: bigint = remoteness([10n ** 30n, 10n ** 30n, 1n]);
const outcome: "P" | "N" = analyze([3, 5, 6]).outcome;
console.log(small, String(large), outcome, renderFigure({ position: "3 5 5" }, "svg").includes("<svg"));

export function neverRun(): SlowNimElement | null {
  // @ts-expect-error Piles are not strings.
  remoteness(["3"]);
  // @ts-expect-error There is no such format.
  renderFigure({}, "gif");
  return document.querySelector("slow-nim");
}

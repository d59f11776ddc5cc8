// The ES module's exports. The build puts the library in front of this file.

import type * as functions from "./api/functions.js";

export type * from "./api/types.js";

declare const library: typeof functions & { ready: Promise<void> };

await library.ready;

export const remoteness: typeof functions.remoteness = library.remoteness;
export const mMove: typeof functions.mMove = library.mMove;
export const analyze: typeof functions.analyze = library.analyze;
export const optimalPlay: typeof functions.optimalPlay = library.optimalPlay;
export const criticalPositions: typeof functions.criticalPositions = library.criticalPositions;
export const parsePosition: typeof functions.parsePosition = library.parsePosition;
export const grundy: typeof functions.grundy = library.grundy;
export const checkFormula: typeof functions.checkFormula = library.checkFormula;
export const checkConjecture: typeof functions.checkConjecture = library.checkConjecture;
export const compound: typeof functions.compound = library.compound;

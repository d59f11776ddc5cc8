// The ES module's exports. The build puts the library in front of this file.

import type * as figure from "./api/figure.js";
import type * as functions from "./api/functions.js";

export type { FigureFormat, FigureOptions } from "./api/figure.js";
export type * from "./api/types.js";
export type { SlowNimChange, SlowNimElement } from "./element/public.js";
export type { Spec, SpecInput } from "./spec/spec.js";

declare const library: typeof functions & typeof figure & { ready: Promise<void> };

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
export const renderFigure: typeof figure.renderFigure = library.renderFigure;

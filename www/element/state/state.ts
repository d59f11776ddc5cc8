// All that one figure knows. The parts and the canvases show it. docs/architecture.md says who writes what.

import type {
  Found,
  OfferReport,
  Pairs,
  Picking,
  QuizReport,
  Region,
  Regions,
  Report,
  SearchResult,
} from "#core";
import type { Spec } from "../../api/spec.js";
import type { Language } from "../host/language.js";
import type { SlowNimChange } from "../public.js";

export type Cause = SlowNimChange["cause"];

export interface Request {
  /** The first of these specs that parses is taken. */
  choices: Spec[];
  /** The page hears of neither a link's preview, nor a figure that is restored after the core lost it. */
  cause: Cause | "preview" | "restore";
}

/**
 * A request leads from any phase to `waiting`, which lasts while the figure is off screen. `computing`
 * ends in `resting`: with a new figure, or with the old one after an error or Cancel.
 */
type Phase =
  | { name: "resting"; request?: undefined }
  | { name: "waiting"; request: Request }
  /** `progress` is the fraction done, once the work has outlasted its first slice of time. */
  | { name: "computing"; request: Request; progress?: number };

/** The research panel's searches, of which one runs at a time. */
export interface SearchState {
  /** Which tool the progress or the error belongs to. */
  topic?: "formula" | "critical";
  progress?: number;
  error?: string;
  findings?: SearchResult;
  found?: Found;
}

export interface State {
  // What is asked for.

  /** The figure's `spec`. It changes at once, and goes back to `accepted` if it is refused. */
  spec: Spec;
  /** The last `spec` that could be drawn, which is the last that the page was told of. */
  accepted?: Spec;
  /** Drawn instead of `spec` while a link is pointed at. */
  preview?: Spec;
  /** What the page asks for, which may be wrong or yet to be dealt. Start over goes here. */
  authored: Spec;
  /** The last spec from the page that could be drawn. Reset view goes here. */
  opening?: Spec;
  /** Whether the page has loaded a later state than `authored`, which is then the opening too. */
  isResumed: boolean;
  /** A position that nobody chose. Play the computer deals another in its place. */
  example?: string;
  phase: Phase;

  // What is on show.

  /** What the core says about the figure. It stays until the next figure is whole. */
  report?: Report;
  /** `place` is where the bad value was found, such as a key. A figure that is too large has ways out. */
  error?: { message: string; place?: string; waysOut?: OfferReport[] };
  /** What the core says about an exercise. */
  quiz?: QuizReport;
  language: Language;
  places: {
    /** Where the core drew what buttons lie over, in the picture and on the small stones. */
    picture: Regions;
    piles: Region[];
    /** Whether the cells or nodes are too small to read. */
    isDense: boolean;
    /** How many readable cells a side the picture has room for. */
    cellsAcross: number;
  };

  // What the reader is in the middle of. A new figure ends it.

  /** The position under the pointer or the keyboard's cursor, or that a button in the panel leads to. */
  pointed?: { position: string; isOnPicture: boolean };
  /** The piles picked on the stones, and the move that they make. */
  picking?: Picking;
  /** The move chosen so far in each part of a conjunctive compound. */
  chosenMoves: number[];
  /** A click that would end or spoil a game, waiting to be confirmed. */
  question?: { subject: string; label: string; spec: Pairs };
  /** That the last action left a game or changed its rules, and the spec before it. */
  remark?: { text: string; spec: Spec };

  // What the reader has set, outside the spec.

  /** How far an exercise has come, as the core writes it for storage. */
  progress: string;
  isAutoplaying: boolean;
  /** How many moves the list may hold. */
  movesListed: number;
  /** Whether the list of all that is not on the first screen is open. */
  isMoreOpen: boolean;
  /** Whether the buttons that move the view are out. */
  isCameraOpen: boolean;
  /** Whether the reader has asked for those, and for buttons that step the sliders. */
  hasFineControls: boolean;
  /** The scale of the slider in the reader's hand, which must not change under it. */
  heldSlider?: { label: string; length: number };
  /** Once the reader has moved this view, its buttons stay, or they would go from under the pointer. */
  isViewMoved: boolean;
  /** The specs that changes of view have left, the latest last. The core finds each picture again in them. */
  left: Spec[];
  /** The games in progress that a change of game has left, by their number of piles. */
  leftGames: Record<number, Spec | undefined>;
  /** Which sliders take their longer step, by label. */
  longSteps: Record<string, boolean>;
  search: SearchState;
}

export const MOVES_AT_FIRST = 60;

export function initialState(): State {
  return {
    spec: {},
    authored: {},
    isResumed: false,
    phase: { name: "waiting", request: { choices: [{}], cause: "script" } },
    language: { lang: "", words: "" },
    places: { picture: { terms: [], piles: [], steps: [] }, piles: [], isDense: false, cellsAcross: 100 },
    chosenMoves: [],
    progress: "",
    isAutoplaying: false,
    movesListed: MOVES_AT_FIRST,
    isMoreOpen: false,
    isCameraOpen: false,
    hasFineControls: false,
    isViewMoved: false,
    left: [],
    leftGames: {},
    longSteps: {},
    search: {},
  };
}

export const isPending = ({ phase }: State): boolean => phase.name !== "resting";

export const isForThePage = (cause: Request["cause"]): cause is Cause =>
  cause !== "preview" && cause !== "restore";

export const isPreviewing = ({ preview, phase: { request } }: State): boolean =>
  preview !== undefined && !(request && isForThePage(request.cause));

/** The spec on show or on its way, which may be only a preview. */
export const drawnSpec = ({ phase, preview, spec }: State): Spec =>
  phase.request?.choices[0] ?? preview ?? spec;

export const pickedPiles = ({ picking }: State): number[] => picking?.picked ?? [];

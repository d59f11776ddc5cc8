// What the core says about a figure. `crate/src/bindings/report.rs` builds these.

export interface Position {
  /** As a spec writes it. */
  text: string;
  /** As a reader sees it. */
  label: string;
}

export interface Move {
  taken: number[];
  to: Position;
  name: string;
  prospect: string;
  wins: boolean;
  isOptimal: boolean;
  isMMove: boolean;
}

export interface Play {
  position: Position;
  piles: { name: string; text: string; stones?: number }[];
  value: string;
  isP: boolean;
  verdict: string;
  reason?: string;
  criticality: string;
  support?: Position;
  moves: Move[];
  moveCount: number;
  best?: number[];
  played: number;
  /** The game so far and the start of the optimal line; `height` is relative to now. */
  chart: { height: number; remoteness: string; isP: boolean }[];
  isComputersTurn: boolean;
  isBlunder: boolean;
  feedback?: string;
}

export interface Slider {
  /** Absent for the total. */
  pile?: number;
  label: string;
  text: string;
  base: string;
  offset: number;
  length: number;
  stride: number;
}

export interface Compound {
  isDisjunctive: boolean;
  verdict: string;
  isP: boolean;
  isOver: boolean;
  parts: { title: string; moves: { label: string; value: string; isBest: boolean }[] }[];
}

export interface Report {
  alternative: string;
  piles: number;
  /** NIM(n, n−1) in normal play. */
  isUsualGame: boolean;
  hasMRule: boolean;
  subgames: number;
  hints: boolean;
  view: "2D" | "3D" | "Level";
  slice: string;
  axes?: number[];
  canTurn?: boolean;
  layers?: number;
  sliders?: Slider[];
  play?: Play;
  formula?: { summary: string; smallest?: Position };
  compound?: Compound;
}

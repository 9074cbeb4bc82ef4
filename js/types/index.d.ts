/**
 * A cube in any form that the command reads: moves, 54 stickers, a scan of 54 colours, a list of pieces, a link
 * or the name of a case. A list or an object of `cp`, `co`, `ep` and `eo` is read as its JSON.
 */
export type CubeInput = string | readonly unknown[] | Pieces;

/** Kociemba's arrays: the corner and the edge in each slot, and their orientations. */
export interface Pieces {
  cp: number[];
  co: number[];
  ep: number[];
  eo: number[];
}

/** Half turns count as one move in `htm`, and as two in `qtm`. */
export type Metric = "htm" | "qtm";

/** One report of long work. It has `share` with `depth` or `table`, or else one of the other fields. */
export interface Progress {
  /** The part done, from 0 to 1. */
  share?: number;
  /** The number of moves being tried. */
  depth?: number;
  /** The table being built. */
  table?: string;
  /** A solution that is shorter than all before it. */
  solution?: string;
  /** Something that a person should be told. */
  note?: string;
}

export interface WorkOptions {
  /** Rejects the call with the signal's reason. If it was running, the solver loses its tables. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface ReadOptions {
  /** The order of stickers: six faces such as `ULFRBD`, or `net`. */
  faces?: string;
  /** Moves to make on the cube, as it is held. */
  moves?: string;
}

export interface Noted {
  /** Set when the cube is valid, but may not be what was meant. */
  note?: string;
  /** For a scan, the stickers that may well have another colour, numbered from 0. There is then a note too. */
  doubtful?: number[];
}

export interface Position extends Noted {
  /** 54 face letters, in the order U, R, F, D, L, B. */
  facelets: string;
  /** Reid's list of twenty pieces. */
  reid: string;
  pieces: Pieces;
  solved: boolean;
}

export interface SolveOptions extends WorkOptions, Pick<ReadOptions, "faces"> {
  /** Find a shortest solution, and prove it so. */
  optimal?: boolean;
  /** `qtm` implies `optimal`. */
  metric?: Metric;
  /** Give a solution of at most so many moves, or prove that there is none. */
  maxLength?: number;
  /** Keep looking for shorter solutions for this long: text such as `"50ms"`, or a number of seconds. */
  time?: string | number;
  /** The position to reach, in place of the solved cube. */
  to?: CubeInput;
  /** Look for a solution that is cheap when moves are counted so. `maxLength` then counts the same. */
  cost?: Metric | "axial" | "axial-qtm";
  /** The faces that may be turned: five or six of them, such as `U R F D L`. */
  moves?: string;
  /** Look for the actions that are quickest for a robot: `cubotino`, or the text of a robot's file. */
  robot?: string;
}

/** The object of `superflip solve --json`. */
export interface Solution extends Noted {
  line: 1;
  input: string;
  solution: string;
  length: number;
  /** True only when it is proved that no solution is shorter. */
  optimal: boolean;
  /** No solution is shorter than this. */
  lower_bound: number;
  nodes: number;
  lookups: number;
  seconds: number;
  /** With `cost`, `moves` or `robot`: what the solution costs, or the robot's time. */
  cost?: number;
  /** With `robot`: the effect of each action, such as `x'`, and its name. */
  actions?: string[];
  commands?: string[];
}

export interface ScrambleOptions extends WorkOptions {
  /** A seed gives the scrambles of the command's `--seed`. */
  seed?: number;
  /** Which of the seed's scrambles, from 0. */
  number?: number;
  subset?: "last-layer" | "pll" | "zbll" | "edges" | "corners";
  /** Start and end with `R' U' F`, as in fewest-moves competitions. */
  fmc?: boolean;
  /** Make so many random moves instead. The positions are then not uniform. */
  length?: number;
}

/** The colours that were on top and in front before the scramble. By default, white and green. */
export interface Hold {
  top?: string;
  front?: string;
}

/** The options of `superflip algs`. */
export interface AlgsOptions extends WorkOptions, Hold {
  /** A name such as `cross`, or a mask of 54 stickers. By default, `solved`. */
  goal?: string;
  /** The moves to use, such as `R U F`. By default, the six faces. */
  moves?: string;
  /** The faces or colours on which the goal may be, or `each` for a list on every side. */
  side?: string;
  /** Also list algorithms that are up to so many moves longer than the shortest. */
  extra?: number;
  limit?: number;
  /** Let turns of U before and after cost nothing. */
  auf?: boolean;
  /** Also list algorithms that reach the goal before their end. */
  pastGoal?: boolean;
  order?: "length" | "ease";
  /** List all that have at most so many moves. */
  maxLength?: number;
  /** End the list after this long: text such as `"50ms"`, or a number of seconds. */
  time?: string | number;
  /** Also make moves on the inverse. */
  niss?: boolean;
  /** Count endings such as `F` and `F'` as one, where both reach the goal. */
  distinct?: boolean;
}

export interface Algorithm extends Noted {
  /** The whole algorithm, with any turns of U around it. */
  solution: string;
  length: number;
  optimal: boolean;
  before: string;
  moves: string;
  after: string;
  effort: number;
  side?: string;
  /** With `niss`: the moves on the cube, and those on its inverse. */
  normal?: string;
  inverse?: string;
  /** For the goal `dr`: the name of its subset, such as `4b2 2e`. */
  subset?: string;
}

/** The options of `superflip steps`. */
export interface StepsOptions extends WorkOptions, Hold {
  /** The steps, each with any limit on its moves. By default, `eo dr htr finish`. */
  chain?: string;
  /** A method to follow in place of a chain, with each step shortest. */
  method?: "cfop" | "roux" | "zz";
  /** Also make moves on the inverse. */
  niss?: boolean;
  /** Keep looking for a shorter whole for this long: text such as `"300ms"`, or a number of seconds. */
  time?: string | number;
  /** Moves to begin with. Those in brackets are on the inverse. */
  start?: string;
  /** The faces or colours on which the first step may be. */
  side?: string;
}

export interface Step {
  name: string;
  /** Its axis, side, subset, slot or case, for people. It may be empty. */
  detail: string;
  normal: string;
  inverse: string;
  length: number;
  /** How many moves are saved where it meets the other steps. */
  cancelled: number;
  /** The length of the solution up to here, after cancellation. */
  total: number;
}

/** The object of `superflip steps --json`. */
export interface StepSolution extends Noted {
  line: 1;
  input: string;
  steps: Step[];
  /** All the moves, after cancellation. */
  solution: string;
  length: number;
  nodes: number;
  seconds: number;
}

export interface LastLayerSolution extends Noted {
  /** The number of the position, from 0 to 62207. */
  number: number;
  solution: string;
  length: number;
  /** What cubers call it, such as `OLL 27 (Sune)` or `PLL T`; and the parts of that. */
  name: string | null;
  oll: number | null;
  nickname: string | null;
  pll: string | null;
}

/** What every call rejects with, unless it is aborted. */
export class CubeError extends Error {
  private constructor();
  /** The command's name for it, such as `twisted-corner`, `no-solution` or `usage`. */
  kind: string;
  /** The stickers of the pieces that may be at fault, numbered from 0. */
  stickers: number[];
}

/** Holds tables in a worker of its own, which does one call at a time. */
export class Solver {
  /** `memory` is a ceiling on the tables, in bytes or as text. By default it is `"512MiB"`. */
  constructor(options?: { memory?: string | number });
  /** The first solution of at most 20 moves, or whatever the options ask for. */
  solve(cube: CubeInput, options?: SolveOptions): Promise<Solution>;
  /** Moves that make a uniformly random position. */
  scramble(options?: ScrambleOptions): Promise<string>;
  /** Checks a cube, and gives it in other forms. */
  read(cube: CubeInput, options?: ReadOptions): Promise<Position>;
  /** Fills in each `?` of 54 stickers that can have only one colour. It is null if no cube shows the others. */
  complete(stickers: string): Promise<string | null>;
  /** The shortest algorithms that reach a goal in some moves. */
  algs(cube: CubeInput, options?: AlgsOptions): Promise<Algorithm[]>;
  /** A whole solution in steps that a person can follow. */
  steps(cube: CubeInput, options?: StepsOptions): Promise<StepSolution>;
  /** A shortest solution for a cube whose first two layers are solved. It is looked up, not searched. */
  lastLayer(cube: CubeInput, options?: { metric?: Metric }): Promise<LastLayerSolution>;
  /** Builds the tables that about so many solves or scrambles repay, which otherwise come as the work grows. */
  prepare(cubes: number, options?: WorkOptions): Promise<void>;
  /** Rejects the calls under way, and frees the memory. A later call starts afresh. */
  close(): void;
}

// These share one solver. In Node it does a plain solve, a scramble, a lookup or `prepare` on the calling thread,
// unless that has a `signal` or an `onProgress`. The worker has tables of its own.
export const solve: Solver["solve"];
export const scramble: Solver["scramble"];
export const read: Solver["read"];
export const complete: Solver["complete"];
export const algs: Solver["algs"];
export const steps: Solver["steps"];
export const lastLayer: Solver["lastLayer"];
export const prepare: Solver["prepare"];

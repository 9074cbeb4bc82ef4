/** Kociemba's arrays, and the centre on each of the faces U, R, F, D, L and B. */
export interface CubeState {
  center: number[];
  cp: number[];
  co: number[];
  ep: number[];
  eo: number[];
}

/** Moves as text, or by number: three for each of `URFDLBEMSxyzurfdlb`. */
export type Algorithm = string | number | number[];

/** A stand-in for the class of the package `cubejs`. */
export default class Cube implements CubeState {
  center: number[];
  cp: number[];
  co: number[];
  ep: number[];
  eo: number[];

  constructor(state?: CubeState);
  /** From 54 face letters, in the order U, R, F, D, L, B. */
  static fromString(stickers: string): Cube;
  static random(): Cube;
  static inverse(algorithm: string): string;
  static inverse(algorithm: number): number;
  static inverse(algorithm: number[]): number[];
  /** It need not be called. */
  static initSolver(): void;
  static scramble(): string;
  static asyncOK: boolean;
  /** The first argument is not used: the package has its own worker. A failure rejects the promise. */
  static asyncInit(worker: unknown, done: () => void): Promise<void>;
  static asyncSolve(cube: CubeState, done: (algorithm: string) => void): Promise<void>;
  static asyncScramble(done: (algorithm: string) => void): Promise<void>;

  init(state: CubeState): void;
  identity(): void;
  toJSON(): CubeState;
  asString(): string;
  clone(): Cube;
  randomize(): this;
  isSolved(): boolean;
  multiply(other: CubeState): this;
  move(algorithm: Algorithm): this;
  /** The rotations that bring the centres home. */
  upright(): string;
  /** At most 20 moves, or `maxDepth`. It throws a `CubeError` for an impossible cube. */
  solve(maxDepth?: number): string;
  asyncSolve(done: (algorithm: string) => void): Promise<void>;
}

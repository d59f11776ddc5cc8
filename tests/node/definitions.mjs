// A slow solver written from the definitions alone, for the tests to compare against.

/** Every position below `bounds`, pile by pile, in lexicographic order. */
export function box(bounds) {
  return bounds.reduce(
    (positions, bound) =>
      positions.flatMap((piles) => Array.from({ length: bound + 1 }, (_, pile) => [...piles, pile])),
    [[]],
  );
}

export const isSorted = (piles) => piles.every((pile, index) => index === 0 || piles[index - 1] <= pile);

function memoized(compute) {
  const known = new Map();
  return (position) => {
    const key = JSON.stringify(position);
    if (!known.has(key)) known.set(key, compute(position));
    return known.get(key);
  };
}

/** Remoteness and Grundy values of any game, given the options of a position. */
export function solveGame(options, valueAtEnd = 0) {
  const remoteness = memoized((position) => {
    const values = options(position).map(remoteness);
    const even = values.filter((value) => value % 2 === 0);
    if (values.length === 0) return valueAtEnd;
    return 1 + (even.length > 0 ? Math.min(...even) : Math.max(...values));
  });
  const grundy = memoized((position) => {
    const values = options(position).map(grundy);
    let least = values.length === 0 ? valueAtEnd : 0;
    while (values.includes(least)) least++;
    return least;
  });
  return { options, remoteness, grundy };
}

export function solve(n, { k = n - 1, edges, misere = false } = {}) {
  const moves = box(Array(n).fill(1)).filter((taken) => {
    const piles = taken.flatMap((stone, index) => (stone ? [index + 1] : []));
    return edges ? edges.some((edge) => `${edge}` === `${piles}`) : [k].flat().includes(piles.length);
  });
  const options = (piles) =>
    moves
      .map((taken) => piles.map((pile, index) => pile - taken[index]))
      .filter((after) => after.every((pile) => pile >= 0));
  const game = solveGame(options, misere ? 1 : 0);
  const isCritical = (piles) =>
    box(piles).filter((below) => game.remoteness(below) === game.remoteness(piles)).length === 1;
  return { ...game, isCritical };
}

/** Every position with each pile taken from its own list. */
export const product = (...lists) =>
  box(lists.map((list) => list.length - 1)).map((places) => places.map((place, pile) => lists[pile][place]));

export const range = (low, high, step = 1) =>
  Array.from({ length: Math.floor((high - low) / step) + 1 }, (_, index) => low + index * step);

export const FAR = 10n ** 30n;
export const FAR_REMOTENESS = 15n * 10n ** 29n;
const nim32 = solve(3);

/**
 * The remoteness in NIM(3,2), less `FAR_REMOTENESS`, of piles that are each a little more than `FAR`.
 * Deep inside the cone, 4 more stones in each pile make the game 6 moves longer.
 */
export const farRemoteness = (offsets) => nim32.remoteness(offsets.map((offset) => 20 + offset)) - 30;

/** The m-critical positions of a game on n piles. No pile loses more than one stone in a move. */
export const criticalPositions = (game, n, m) =>
  box(Array(n).fill(m + 1)).filter((piles) => game.remoteness(piles) === m && game.isCritical(piles));

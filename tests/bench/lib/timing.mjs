// A side is a function of the round that does the work once and returns the milliseconds it took.

const TRIAL_ROUNDS = 3;
/** Browsers optimise code during its first frames, and a drag has many more than these. */
export const FRAME_WARM_UPS = 10;

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median of each side. They take turns, so that a busy moment falls on all alike. */
export async function race(sides, rounds, warmUps = 1) {
  const runs = Object.entries(sides).map(([name, side]) => ({ name, side, times: [] }));
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const { side, times } of round % 2 ? runs.toReversed() : runs) times.push(await side(round));
  }
  return Object.fromEntries(runs.map(({ name, times }) => [name, median(times.slice(warmUps))]));
}

/** Tries each setting briefly. The fastest is then timed afresh, so that a lucky trial does not count. */
export async function tryOut(settings, sideFor, rounds, warmUps) {
  const sides = {};
  for (const setting of settings) sides[setting] = await sideFor(setting);
  const times = await race(sides, Math.min(rounds, TRIAL_ROUNDS), warmUps);
  return { times, best: settings.reduce((best, each) => (times[each] < times[best] ? each : best)) };
}

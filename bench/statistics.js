const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Pairs the rounds, so that a slow moment of the machine cancels out. */
const medianRatio = (numerators, denominators) =>
  median(numerators.map((value, round) => value / denominators[round]));

module.exports = { median, medianRatio };

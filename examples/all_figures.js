// adapter.js with the rest of the tester added, so that it answers every op of docs/protocol.md:
//
//     unateness conform -- node examples/all_figures.js
//
// `r` is the request, which has the parameters, the `counts` and the `repairs`.
"use strict";
const {
  range, sorted, bit, flip, readPoint, writePoint, writeEdge, readFraction, rounds,
  binarySearch, preprocess, aeSearch, RANDOMIZED, serve,
} = require("./adapter.js");

const times = (count, action) => range(count).flatMap(() => action());
const variablesOf = (edges) => sorted(new Set(edges.map((edge) => edge.variable)));
const writeEdges = (f, edges) =>
  edges && { variables: variablesOf(edges), edges: edges.map((edge) => writeEdge(f, edge)) };

function least(holds) {
  let k = 1;
  while (!holds(k)) k++;
  return k;
}

const rootOver = (n, s) => least((k) => k ** 2 * 4 ** s >= n); // ⌈√n / 2^s⌉
const sizeM = (n, { s, ell }) => 2 ** (least((k) => 8 ** k * n > 8 ** (ell - s)) - 1);

// Figure 8. Q is the set of variables of the edges.
function getRevealingEdges(f, coins, x, parts, count) {
  const edges = new Map();
  for (const part of parts) {
    for (let round = 0; round < count; round++) {
      const edge = binarySearch(f, x, sorted(coins.subset(part)));
      if (edge) edges.set(JSON.stringify(edge), edge);
    }
  }
  return [...edges.values()];
}

// Figure 9
function checkRevealing(f, coins, x, parts, { check_parts, check_subsets, threshold }) {
  const often = (count, event) => range(count).filter(event).length >= threshold;
  return often(check_parts, () => {
    const part = parts[coins.index(parts.length) - 1];
    return often(check_subsets, () => f(flip(f, x, coins.subset(part))) !== f(x));
  });
}

// Figure 10
function findRevealing(f, coins, set, { m, alpha, counts, repairs }) {
  const [p, q] = readFraction(alpha);
  const greatest = repairs.includes("degree_range") ? set.length : set.length - 1;
  for (let d = 1; d <= greatest; d *= 2) {
    if (p * m > q * (repairs.includes("density") ? 16 : 6) * d * Math.log2(f.n)) continue;
    const partCount = counts.parts_per_degree * d;
    for (let point = 0; point < counts.points; point++) {
      const x = coins.point(f.n);
      for (let partition = 0; partition < counts.partitions; partition++) {
        const parts = range(partCount).map(() => []);
        for (const i of sorted(set)) parts[coins.index(partCount) - 1].push(i);
        if (!checkRevealing(f, coins, x, parts, counts)) continue;
        const edges = getRevealingEdges(f, coins, x, parts, counts.edge_rounds);
        return variablesOf(edges).length * 2 * 4000 < partCount ? null : edges;
      }
    }
  }
  return null;
}

// Figure 11
function findHiInf(f, coins, set, r) {
  const edges = findRevealing(f, coins, set, r);
  if (!edges) return [];
  const found = variablesOf(edges);
  return [...edges, ...findHiInf(f, coins, set.filter((i) => !found.includes(i)), r)];
}

// Makes an op of one repeat of Figure 6, 7, 12 or 13, which returns the edges that it keeps.
const repeated = (repeat) => (f, coins, r) => {
  const isMonotone = ({ variable, point }) => bit(point, variable) === f(point);
  const search = (monotone) => (set) => {
    const point = coins.point(f.n);
    const variable = aeSearch(f, coins, point, set, r.counts.ae_subsets);
    return variable && isMonotone({ variable, point }) === monotone ? [{ variable, point }] : [];
  };
  const preprocessed = (set, size) => {
    const order = coins.ordering(coins.subset(set, size));
    return [...preprocess(f, coins, order, r.counts.persistence_rounds), f.n + 1];
  };
  const steps = { all: range(f.n, 1), rising: search(true), falling: search(false), preprocessed };
  for (let round = 0; round < r.counts.repeats; round++) {
    const edges = repeat(f, coins, r, steps);
    for (const up of edges.filter(isMonotone)) {
      const down = edges.find((edge) => edge.variable === up.variable && !isMonotone(edge));
      if (!down) continue;
      const [monotone, anti_monotone] = [up, down].map((edge) => writePoint(f, edge.point));
      return { variable: up.variable, monotone, anti_monotone };
    }
  }
  return null;
};

// Case 0
function case0(f, coins, { counts }) {
  for (let round = 0; round < least((j) => 4 ** j >= f.n) * counts.variables; round++) {
    const variable = coins.index(f.n);
    const points = times(counts.edges, () => coins.point(f.n));
    const found = points.filter((x) => f(x) !== f(flip(f, x, [variable])));
    const [up, down] = [0, 1].map((falls) => found.find((x) => (bit(x, variable) ^ f(x)) === falls));
    if (up === undefined || down === undefined) continue;
    return { variable, monotone: writePoint(f, up), anti_monotone: writePoint(f, down) };
  }
  return null;
}

// Figure 6
function case11(f, coins, r, { all, rising, falling, preprocessed }) {
  const set = preprocessed(all, sizeM(f.n, r));
  return [falling, rising].flatMap((search) => times(r.counts.searches, () => search(set)));
}

// Figure 7
function case12(f, coins, r, { all, rising, falling, preprocessed }) {
  const p = rootOver(f.n, r.t) + (r.repairs.includes("set_size") ? 0 : 1);
  const wide = coins.subset(all, p);
  const a = times(r.counts.wide, () => falling(wide));
  const b = times(r.counts.sets, () => {
    const narrow = preprocessed(wide, Math.min(sizeM(f.n, r), p));
    return times(r.counts.narrow, () => rising(narrow));
  });
  return [...a, ...b];
}

// Figure 12
function case2(f, coins, r, { all, rising, falling }) {
  const set = coins.subset(all, least((k) => k ** 3 >= f.n ** 2));
  const searches = (search, s) =>
    times(r.counts.searches, () => search(coins.subset(set, rootOver(f.n, s))));
  return [...findHiInf(f, coins, set, r), ...searches(rising, r.s), ...searches(falling, r.t)];
}

// Figure 13
function case3(f, coins, r, { all, rising, falling }) {
  const wide = coins.subset(all, rootOver(f.n, r.t));
  const a = times(r.counts.wide, () => falling(wide));
  const b = times(r.counts.sets, () => {
    const narrow = coins.subset(wide, rootOver(f.n, r.s));
    return times(r.counts.narrow, () => rising(narrow));
  });
  return r.repairs.includes("case_3_meets") ? [...a, ...b] : b;
}

// Section 5: what the tester works out before any query

function symbols({ n, eps, s, t, h, ell }) {
  const [p, q] = readFraction(eps);
  const [log, third, over] = [Math.log2(n), Math.cbrt(n), (q / p) ** 2]; // over = 1/ε²
  const L = Math.ceil(2 * Math.log2((n * q) / p));
  const [S, T, H, I] = [s, t, h, ell].map((k) => 2 ** k);
  return { log, third, root: Math.sqrt(n), over, L, S, T, H, I, alpha: third / (over * I * L ** 13) };
}

function count(r) {
  const { log, third, root, over, L, S, T, H, I, alpha } = symbols(r);
  if (r.name === "case_2.alpha") return alpha;
  const [p, q] = readFraction(r.alpha);
  return Math.ceil({
    lambda: L,
    "case_0.variables": (4 * root) / r.d,
    "case_0.edges": 2 * r.d,
    "case_1_1.repeats": 1,
    "case_1_1.searches": third ** 2 * L ** 13 * over,
    "case_1_2.repeats": 1,
    "case_1_2.wide": third ** 2 * L ** 11 * log ** 2 * over,
    "case_1_2.sets": (third * log ** 3) / (r.m * T),
    "case_1_2.narrow": (H / S) * log,
    "case_2.repeats": 1,
    "case_2.searches": root * L ** 14 * over,
    "case_2.m": Math.ceil(I / 2) / (third * log),
    "case_3.repeats": (T * root * log ** 2) / I,
    "case_3.wide": (H / T) * log ** 2,
    "case_3.sets": S / T,
    "case_3.narrow": (H / S) * log ** 2,
    "find_revealing.parts": 100 * r.d,
    "find_revealing.points": ((r.repairs.includes("density") ? 16 : 6) * r.d * log ** 3 * q) / (p * r.m),
    "find_revealing.partitions": 20 * log ** 2,
    "find_revealing.check_parts": 4000 * log ** 2,
    "find_revealing.check_subsets": 20 * log ** 2,
    "find_revealing.threshold": (3 * log ** 2) / 4,
    "find_revealing.edge_rounds": 40 * log ** 2,
  }[r.name]);
}

function plan(request) {
  const r = { ...request, s: Math.max(request.s, request.t), t: Math.min(request.s, request.t) };
  const { log, third, over, L, S, T, H, I, alpha } = symbols(r);
  if (r.s > L || r.h <= r.s || r.h > 3 * L || H > I * L ** 11 * over || I > r.n) return [];
  if (r.ell === 0 && !r.repairs.includes("single_variable")) return [];
  const cases = [];
  if ((I / T) ** 3 >= r.n ** 2) {
    if (alpha >= (2 * S) / H) cases.push(sizeM(r.n, r) >= (third * log ** 2) / T ? "1.1" : "1.2");
    cases.push("2");
  }
  return (I / T) ** 3 <= r.n ** 2 ? [...cases, "3"] : cases;
}

serve({
  count: (f, coins, r) => count(r),
  plan: (f, coins, r) => plan(r),
  ...RANDOMIZED,
  get_revealing_edges: (f, coins, r) =>
    writeEdges(f, getRevealingEdges(f, coins, readPoint(r.x), r.parts, rounds(f.n, 2, r.delta))),
  check_revealing: (f, coins, r) =>
    checkRevealing(f, coins, readPoint(r.x), r.parts, {
      check_parts: rounds(f.n, 2, r.gamma),
      check_subsets: rounds(f.n, 2, r.delta),
      threshold: rounds(f.n, 2, "4/3"),
    }),
  find_revealing: (f, coins, r) => writeEdges(f, findRevealing(f, coins, r.set, r)),
  find_hi_inf: (f, coins, r) => writeEdges(f, findHiInf(f, coins, r.set, r)),
  case_0: case0,
  case_1_1: repeated(case11),
  case_1_2: repeated(case12),
  case_2: repeated(case2),
  case_3: repeated(case3),
});

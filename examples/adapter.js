// A complete adapter for docs/protocol.md, written from the paper. It needs only Node:
//
//     unateness conform -- node examples/adapter.js
//
// A point is an integer whose bit i−1 is x_i. A function is called as f(x), and has f.n variables.
"use strict";
const { createHash } = require("node:crypto");
const { createInterface } = require("node:readline");

const range = (count, first = 0) => Array.from({ length: count }, (_, k) => first + k);
const sorted = (variables) => [...variables].sort((a, b) => a - b);
const bit = (x, i) => (x >> (i - 1)) & 1;
const flip = (f, x, set) => set.reduce((y, i) => (i > f.n ? y : y ^ (1 << (i - 1))), x);

const readPoint = (text) => parseInt([...text].reverse().join(""), 2);
const writePoint = (f, x) => range(f.n, 1).map((i) => bit(x, i)).join("");
const writeEdge = (f, edge) => edge && { ...edge, point: writePoint(f, edge.point) };
const readFraction = (text) => `${text}/1`.split("/", 2).map(Number);

function readTable(n, hex) {
  const digits = [...hex].reverse().map((digit) => parseInt(digit, 16));
  return Object.assign((x) => (digits[x >> 2] >> (x & 3)) & 1, { n });
}

// ⌈log^power(n) / fraction⌉. It is whole only when n is a power of 2, and then each step is exact.
function rounds(n, power, fraction) {
  const [p, q] = readFraction(fraction);
  return Math.ceil((Math.log2(n) ** power * q) / p);
}

// Random choices come from `seeded` or from `replayed`, so each figure is written once.
// `subset` without a size draws from all subsets.

function seeded(seed) {
  const digest = createHash("sha256").update(String(seed)).digest();
  let [a, b, c, d] = range(4).map((k) => digest.readInt32LE(4 * k));
  function below(count) { // the generator sfc32
    const word = (a + b + d++) | 0;
    [a, b, c] = [b ^ (b >>> 9), (c + (c << 3)) | 0, (((c << 21) | (c >>> 11)) + word) | 0];
    return Math.floor(((word >>> 0) / 2 ** 32) * count);
  }
  function ordering(set) {
    const left = [...set];
    return set.map(() => left.splice(below(left.length), 1)[0]);
  }
  return {
    point: (n) => below(2 ** n),
    index: (count) => 1 + below(count),
    subset: (set, size) =>
      size === undefined ? set.filter(() => below(2)) : ordering(set).slice(0, size),
    ordering,
  };
}

class Mismatch extends Error {}

function replayed(draws) {
  function take(kind, possible) {
    const value = draws[0]?.[kind];
    if (value === undefined || !possible(value)) throw new Mismatch();
    draws.shift();
    return value;
  }
  const within = (set, size) => (drawn) =>
    set.filter((i) => drawn.includes(i)).length === drawn.length &&
    drawn.length === (size ?? drawn.length);
  return {
    point: (n) => readPoint(take("point", (text) => text.length === n)),
    index: (count) => take("index", (j) => 1 <= j && j <= count),
    subset: (set, size) => take("subset", within(set, size)),
    ordering: (set) => take("ordering", within(set, set.length)),
  };
}

// Definitions

function polarity(f) {
  const signs = range(f.n, 1).map((i) => {
    let seen = 0;
    for (let x = 0; x < 2 ** f.n; x++) if (f(x) > f(flip(f, x, [i]))) seen |= bit(x, i) ? 1 : 2;
    return ".+-b"[seen];
  });
  return signs.join("");
}

// The fewest changes that make f monotone are as many as a largest matching of its violated pairs.
function distance(f) {
  const points = range(2 ** f.n);
  const [zeros, ones] = [0, 1].map((value) => points.filter((x) => f(x) === value));
  function changes(orientation) {
    const partner = new Map();
    const augment = (x, seen) =>
      zeros.some((y) => {
        if ((x ^ orientation) & ~(y ^ orientation) || seen.has(y)) return false;
        seen.add(y);
        return (!partner.has(y) || augment(partner.get(y), seen)) && partner.set(y, x);
      });
    return ones.filter((x) => augment(x, new Set())).length;
  }
  return `${Math.min(...points.map(changes))}/${points.length}`;
}

// Definition 2.2
function isPersistent(f, x, set) {
  const subsets = set.reduce((all, i) => all.concat(all.map((some) => [...some, i])), [[]]);
  return [0, 1].every((extra) => {
    const sized = subsets.filter((some) => some.length === (set.length >> 1) + extra);
    const changed = sized.filter((some) => f(flip(f, x, some)) !== f(x));
    return changed.length * Math.log2(f.n) ** 2 <= sized.length;
  });
}

// Figure 1
function binarySearch(f, x, order) {
  const path = (t) => flip(f, x, order.slice(0, t));
  let [left, right] = [0, order.length];
  if (f(x) === f(path(right))) return null;
  while (right - left > 1) {
    const t = Math.ceil((left + right) / 2);
    if (f(path(left)) !== f(path(t))) right = t;
    else left = t;
  }
  return { variable: order[right - 1], point: path(left) };
}

// Figure 2
function checkPersistence(f, coins, order, count) {
  for (let round = 0; round < count; round++) {
    const x = coins.point(f.n);
    const some = coins.subset(order, (order.length >> 1) + coins.index(2) - 1);
    const edge = binarySearch(f, x, order.filter((i) => some.includes(i)));
    if (edge) return edge.variable;
  }
  return null;
}

// Figure 3
function preprocess(f, coins, order, count) {
  const found = order.length ? checkPersistence(f, coins, order, count) : null;
  return found ? preprocess(f, coins, order.filter((i) => i !== found), count) : sorted(order);
}

// Figure 14
function aeSearch(f, coins, x, set, count) {
  const subsets = range(count).map(() => coins.subset(set, ((set.length - 1) >> 1) + 1));
  const changed = subsets.filter((some) => f(flip(f, x, some)) !== f(x));
  const common = set.filter((i) => changed.length && changed.every((some) => some.includes(i)));
  return common.length === 1 && f(flip(f, x, common)) !== f(x) ? common[0] : null;
}

// An edge tester. If f is ε-far from unate, some variable rises on an ε/n share of its edges and
// falls on another. The edges at 2n/ε points miss either kind with probability ≤ 2/e² < 1/3.
async function test({ n, eps, seed }, ask) {
  const [p, q] = readFraction(eps);
  const coins = seeded(seed);
  const found = range(n, 1).map((variable) => ({ variable }));
  for (let round = 0; round * p < 2 * n * q; round++) {
    const x = range(n).map(() => coins.point(1)).join("");
    const neighbours = range(n).map((k) => x.slice(0, k) + (1 - x[k]) + x.slice(k + 1));
    const [value, ...others] = await ask([x, ...neighbours]);
    for (const k of range(n)) {
      if (others[k] !== value) found[k][Number(x[k]) === value ? "monotone" : "anti_monotone"] = x;
    }
    const violation = found.find((edges) => edges.monotone && edges.anti_monotone);
    if (violation) return { verdict: "reject", violation };
  }
  return { verdict: "accept" };
}

// The protocol. An op returns undefined for a request that it does not support.

const EXACT = {
  is_unate: (f) => !polarity(f).includes("b"),
  is_monotone: (f) => !/[-b]/.test(polarity(f)),
  polarity,
  distance: (f) => (f.n <= 10 ? distance(f) : undefined),
  is_persistent: (f, r) => isPersistent(f, readPoint(r.x), r.set),
  binary_search: (f, r) => writeEdge(f, binarySearch(f, readPoint(r.x), r.order)),
};

const RANDOMIZED = {
  ae_search: (f, coins, r) => aeSearch(f, coins, readPoint(r.x), r.set, rounds(f.n, 1, "1/4")),
  check_persistence: (f, coins, r) => checkPersistence(f, coins, r.order, rounds(f.n, 4, r.xi)),
  preprocess: (f, coins, r) => preprocess(f, coins, r.order, rounds(f.n, 4, r.xi)),
};

function answer(request, ask, randomized) {
  const { op, n, seed, draws } = request;
  if (request.exact) return undefined;
  if (op === "test") return test(request, ask);
  const f = readTable(n, request.f ?? "");
  const figure = randomized[op.replace(/^replay_/, "")];
  if (!figure) return EXACT[op]?.(f, request);
  if (!draws) return figure(f, seeded(seed), request);
  try {
    const result = figure(f, replayed(draws), request);
    return draws.length ? "mismatch" : result;
  } catch (error) {
    if (error instanceof Mismatch) return "mismatch";
    throw error;
  }
}

async function serve(randomized) {
  const lines = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  const receive = async () => JSON.parse((await lines.next()).value ?? "null");
  for (let request; (request = await receive()); ) {
    const send = (fields) => console.log(JSON.stringify({ id: request.id, ...fields }));
    async function ask(query) {
      send({ query });
      return (await receive()).values;
    }
    try {
      const given = request.draws?.length; // a replay removes each draw that it takes
      const result = await answer(request, ask, randomized);
      if (result === "mismatch") send({ result, draw: given - request.draws.length + 1 });
      else send(result === undefined ? { unsupported: true } : { result });
    } catch (error) {
      send({ error: String(error) });
    }
  }
}

if (require.main === module) serve(RANDOMIZED);

// For all_figures.js
module.exports = {
  range, sorted, bit, flip, readPoint, writePoint, writeEdge, readFraction, rounds,
  binarySearch, preprocess, aeSearch, RANDOMIZED, serve,
};

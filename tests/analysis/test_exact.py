"""Every method of `exact` against the reference's definitions."""

import json
import random
from fractions import Fraction
from itertools import product

import pytest

from unateness.analysis.exact import analysis, evaluation, networks
from unateness.analysis.exact.analysis import analyse
from unateness.analysis.exact.cofactors import rising_edges
from unateness.analysis.exact.deadline import Deadline
from unateness.analysis.exact.distance import Nearest, nearest_unate
from unateness.analysis.exact.findings import FALLING, RISING, Findings
from unateness.checks.sweep.distances import flips_to_unate
from unateness.checks.sweep.symmetry import classes
from unateness.formats import parse_formula, read_circuit
from unateness.formats.circuits.circuit import Cone, Lookup, numbered, of_network, unnamed
from unateness.formats.circuits.network import Builder
from unateness.reference import Function, Table, distance_to_unate, is_unate, is_violation, polarity

AMPLE = 600


def random_circuit(seed):
    coins = random.Random(seed)
    builder = Builder(n := coins.randint(0, 9))
    literals = [0, *builder.inputs]
    for _ in range(coins.randint(0, 30)):
        gate = coins.choice([builder.both, builder.both, builder.either, builder.differ])
        literals.append(gate(*(coins.choice(literals) ^ coins.getrandbits(1) for _ in "ab")))
    outputs = [("y", literal ^ coins.getrandbits(1)) for literal in literals[-4:]]
    return of_network(builder.network(), numbered("x", n), outputs)


def assert_agrees(circuit):
    for output, result in zip(circuit.outputs, analyse(circuit, AMPLE).results, strict=True):
        assert result.polarity == polarity(output.f)
        assert result.unate == ("b" not in result.polarity)
        binate = [i for i, symbol in enumerate(result.polarity, 1) if symbol == "b"]
        assert [witness.variable for witness in result.witnesses] == binate
        assert all(is_violation(output.f, witness) for witness in result.witnesses)


@pytest.mark.parametrize(
    ("method", "word_bits"),
    [*product(["tables", "simulation and Z3", "Z3"], [8, 2**16]), ("singly", 8), ("cofactors", 8)],
)
def test_each_method_on_random_circuits(monkeypatch, method, word_bits):
    monkeypatch.setattr(evaluation, "_WORD_BITS", word_bits)
    if method != "tables":
        monkeypatch.setattr(networks, "_TABLE_WORK", -1)
    if method in ("Z3", "singly", "cofactors"):
        monkeypatch.setattr(networks, "_first_points", lambda *_: ())
        monkeypatch.setattr(networks.Walk, "follow", lambda *_: None)
        monkeypatch.setattr(networks.Walk, "fresh", lambda _: 0)
    if method == "cofactors":
        monkeypatch.setattr(networks._Solving, "_ask", lambda *_: False)
    if method == "singly":
        ask = networks._Solving._ask

        def singly(self, literal, known, asked, conflicts):
            return sum(map(int.bit_count, asked)) == 1 and ask(
                self, literal, known, asked, conflicts
            )

        monkeypatch.setattr(networks._Solving, "_ask", singly)
    for seed in range(60):
        assert_agrees(random_circuit(seed))


def test_tables_and_callables():
    assert_agrees(unnamed([Lookup(3, bits) for bits in range(256)]))
    for seed in range(40):
        f = random_circuit(seed).outputs[-1].f
        assert_agrees(unnamed([Function(f.n, f)]))


def test_the_corpus(shared):
    expected = json.loads((shared / "corpus" / "expected.json").read_text(encoding="utf-8"))
    assert len(expected) >= 20
    for name, truth in expected.items():
        circuit = read_circuit(shared / "corpus" / name)
        results = analyse(circuit, AMPLE).results
        assert list(circuit.inputs) == truth["inputs"]
        assert [(r.name, r.polarity) for r in results] == list(truth["outputs"].items())
        for output, result in zip(circuit.outputs, results, strict=True):
            assert len(result.witnesses) == result.polarity.count("b")
            assert all(is_violation(output.f, witness) for witness in result.witnesses[:20])


def test_one_falling_edge_in_2_to_the_59_is_found_and_an_idle_variable_is_proved_idle():
    needle = " & ".join(f"(x{i} ^ x{i + 1})" for i in range(2, 60))
    (result,) = analyse(parse_formula(f"(x1 ^ {needle}) & (x61 & x62 | x61 & !x62)"), AMPLE).results
    assert result.polarity == "b" * 60 + "+."


def test_the_network_of_rising_edges():
    for seed in range(60):
        f = random_circuit(seed).outputs[-1].f
        for i in range(1, f.n + 1):
            rises, bit = Cone(*rising_edges(f.network, f.literal, i)), 1 << i - 1
            assert all(rises(x) == (f(x) > f(x & ~bit)) for x in range(2**f.n))


def test_random_points_are_tried_before_any_is_aimed(monkeypatch):
    monkeypatch.setattr(networks, "aimed_at", None)
    parity = parse_formula(" ^ ".join(numbered("x", 41)))
    assert analyse(parity, AMPLE).results[0].polarity == "b" * 41


def test_a_chain_of_100_000_gates():
    builder = Builder(40)
    chain = builder.inputs[0]
    for k in range(100_000):
        chain = (builder.both if k % 40 else builder.either)(chain, builder.inputs[k % 40] ^ k % 2)
    circuit = of_network(builder.network(), numbered("x", 40), [("y", chain)])
    assert analyse(circuit, AMPLE).results[0].polarity == "+-" * 20


@pytest.mark.parametrize(
    ("seen", "excluded", "expected"),
    [
        ((0b01, 0b01), (0, 0), ("b?", False)),
        ((0b11, 0), (0, 0b01), ("+?", None)),
        ((0b01, 0), (0, 0b11), ("+?", True)),
    ],
)
def test_unate_while_a_polarity_is_open(seen, excluded, expected):
    known = Findings(2, 0b11, 0b11)
    for direction in (RISING, FALLING):
        known.see(direction, seen[direction], 0)
        known.rule_out(direction, excluded[direction])
    assert (known.polarity, known.unate) == expected


def assert_nearest(f, flips):
    found = nearest_unate(f.bits, polarity(f), Deadline(AMPLE))
    assert found.flips == flips == (found.table ^ f.bits).bit_count()
    assert is_unate(Table(f.n, found.table))


def test_the_distance_of_every_class_up_to_4_variables_and_every_function_of_3():
    for f in [*classes(4), *(Table(3, bits) for bits in range(256))]:
        assert_nearest(f, flips_to_unate(f.n)[f.bits])


@pytest.mark.parametrize("n", [5, 6, 7])
def test_the_distance_is_the_reference_s(n):
    coins = random.Random(n)
    for _ in range(2 ** (9 - n)):
        shift, noise = coins.getrandbits(n), coins.choice([0.03, 0.1, 0.5])
        values = [((x ^ shift).bit_count() > n / 2) ^ (coins.random() < noise) for x in range(2**n)]
        f = Table.of(Function(n, values.__getitem__))
        assert_nearest(f, distance_to_unate(f) * 2**n)


def test_the_distance_counts_relevant_variables_only():
    for seed in range(60):
        circuit = random_circuit(seed)
        if len(circuit.inputs) <= 5:
            distances = [r.distance for r in analyse(circuit, AMPLE, distance=True).results]
            assert distances == [distance_to_unate(output.f) for output in circuit.outputs]
    idle = " | ".join(f"x{i} & !x1 & x2 & x1" for i in range(3, 40))
    (result,) = analyse(parse_formula(f"x50 ^ x60 | {idle}"), AMPLE, distance=True).results
    assert (result.distance, result.nearest[0]) == (Fraction(1, 4), [50, 60])


def test_the_distance_at_and_above_the_limit():
    """XOR needs one flip, wherever the AND of the others lets it show."""
    for k, distance in [(12, Fraction(1, 2**12)), (13, None)]:
        circuit = parse_formula("(x1 ^ x2)" + "".join(f" & x{i}" for i in range(3, k + 1)))
        found = analyse(circuit, AMPLE, distance=True)
        assert (found.results[0].distance, found.complete) == (distance, True)
        assert bool(found.notes) == (distance is None)


def test_a_wrong_certificate_is_never_shown(monkeypatch):
    xor = parse_formula("a ^ b")
    for wrong in (Nearest(0, 0b0110), Nearest(1, 0)):
        monkeypatch.setattr(analysis, "nearest_unate", lambda *_, wrong=wrong: wrong)
        with pytest.raises(RuntimeError, match="nearest function failed"):
            analyse(xor, AMPLE, distance=True)
    see = Findings.see
    monkeypatch.setattr(Findings, "see", lambda self, d, found, _: see(self, d, found, 0))
    with pytest.raises(RuntimeError, match="witness failed"):
        analyse(xor, AMPLE)


def test_witnesses_are_cut_short_where_they_would_fill_the_memory(monkeypatch):
    monkeypatch.setattr(analysis, "MAX_WITNESS_CHARACTERS", 16)
    found = analyse(parse_formula("a ^ b ^ c ^ d"), AMPLE)
    assert (found.results[0].polarity, len(found.results[0].witnesses)) == ("bbbb", 2)
    assert "only 2 witnesses" in found.notes[0]

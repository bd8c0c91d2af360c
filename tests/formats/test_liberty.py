"""Postfix NOT, AND without an operator, and where Liberty's ^ differs from ours."""

import random
import re

import pytest

from unateness.formats import parse_formula
from unateness.formats.circuits import comparing, network
from unateness.formats.circuits.reading import parse_circuit
from unateness.reference import InputError, Table

GAP, XOR = "no operator between them", "Liberty binds ^ before AND"


def table(circuit):
    return circuit.inputs, Table.of(circuit.outputs[0].f)


def has(circuit, part):
    return any(part in note for note in circuit.notes)


@pytest.mark.parametrize(
    ("text", "plain", "shown"),
    [
        ("P' + Q", "!P | Q", None),
        ("(P + Q)' * R''", "!(P | Q) & R", None),
        ("!P''' + (Q) '", "P | !Q", None),
        ("maj(P, Q', R)′ + 1' + 1'b1' + S’", "!maj(P, !Q, R) | !S", None),
        ("x1' & x3", "!x1 & x3", None),
        ("a[0]'a[1]", "!a[0] & a[1]", "a[0]' & a[1]"),
        ("P'Q", "!P & Q", "P' & Q"),
        ("P' Q'", "!P & !Q", "P' & Q'"),
        ("x1'b0", "!x1 & b0", "x1' & b0"),
        ("(!((P Q)+R))", "!(P & Q | R)", "(!((P & Q)+R))"),
        ("P Q + !R\tS", "P & Q | !R & S", "P & Q + !R & S"),
        ("P !Q + R!S", "P & !Q | R & !S", "P & !Q + R & !S"),
        ("(P+Q)(R+S)'T", "(P | Q) & !(R | S) & T", "(P+Q) & (R+S)' & T"),
        ("P(Q + R)", "P & (Q | R)", "P & (Q + R)"),
        ("EN (Q) (R)", "EN & Q & R", "EN & (Q) & (R)"),
        ("AN CLK OE R", "AN & CLK & OE & R", "AN & CLK & OE & R"),
    ],
)
def test_what_liberty_and_textbooks_write(text, plain, shown):
    circuit = parse_formula(text)
    assert table(circuit) == table(parse_formula(plain))
    assert [note.partition(": ")[0] for note in circuit.notes] == [f"read as {shown}"] * bool(shown)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        *((f"a {word} b", f"'{word}' may be meant") for word in ("nand", "NOR", "iff", "not", "v")),
        *((f"a {word} b", f"'{word}' may be meant") for word in ("adn", "andd", "ro", "XRO", "an")),
        ("a xnor (b)", "'xnor' may be meant"),
        ("a if s else b", "column 3: 'if' may be meant"),
        ("(ite a b c)", "'ite' may be meant"),
        ("maj a b c", "'maj' may be meant"),
        ("inv (a)", "'inv' may be meant"),
        ("clk'event", "'event' may be meant"),
        ("nto a", "'nto' may be meant"),
        ("a orb", "'orb' may be meant"),
        ("x1and x2", "'x1and' may be meant"),
        ("f(a + b)", "'f' is no function"),
        ("Nnad(a, b)", "'Nnad' is no function"),
        ("x(1) & x(2)", "'x' is no function"),
        ("x (1)", "'x' is no function"),
        ("x(i)", "'x' is no function"),
        ("foo (a, b)", "',' is outside a function"),
        ("x 1", "expected an operator, not '1'"),
        ("true a", "expected an operator, not 'a'"),
        ("a 1'b0", "expected an operator"),
        ("a ~ b", "expected an operator, not '~'"),
        ("a!0", "expected an operator, not '!'"),
        ("a 'b'", "expected an operator, not 'b'"),
        ("a & b\nc | d", "expected an operator, not 'c'"),
        ("a ~& b", "expected a name"),
        ("'a", "expected a name"),
        ("a & '1", "expected a name"),
        ("1'a", "the constants are 0 and 1"),
        ("a b == c", "whether a space or == binds first"),
        ("a ⊼ b c", "whether ⊼ or a space binds first"),
    ],
)
def test_what_may_be_no_and_is_refused(text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        parse_formula(text)


@pytest.mark.parametrize("rule", ["b c", "b'", "b (c)"])
def test_a_bnet_file_has_neither(rule):
    with pytest.raises(InputError):
        parse_circuit(f"a, {rule}".encode(), ".bnet")


@pytest.mark.parametrize(
    ("text", "noted"),
    [("AB' + A'B", True), ("x1x2' + x1 + x2", True), ("SD' + D", False), ("AB + A + B", False)],
)
def test_a_name_that_a_textbook_would_read_as_a_product(text, noted):
    assert has(parse_formula(text), "is read as one name") == noted


WIDE = " & ".join(f"x{i}" for i in range(1, 61))


@pytest.mark.parametrize(
    ("text", "noted"),
    [
        ("P * Q ^ R", True),
        ("R ^ P and Q", True),
        ("maj(P Q ^ R, S, T)", True),
        ("P * Q ^ P", False),
        ("P * Q ^ R + !P", False),
        ("(P * Q) ^ R + P * (Q ^ R)", False),
        ("P ∧ Q ⊕ R ^ S", False),
        ("P & Q ~^ R", False),
        ("P ⊼ Q ^ R", False),
        pytest.param(f"{WIDE} & (a & b ^ c)", True, id="one point in 2^62"),
        pytest.param(f"{WIDE} & (x7 & b ^ c)", False, id="equal, with 62 names"),
    ],
)
def test_the_note_on_xor(text, noted):
    circuit = parse_formula(text)
    assert has(circuit, XOR) == has(circuit, "which gives another function") == noted


def test_the_note_on_xor_shows_our_reading():
    assert parse_formula("P * Q ^ R").notes[0].startswith("read as (P * Q) ^ R; ")


@pytest.mark.parametrize(
    ("module", "limit", "most"),
    [(comparing, "MAX_GATES", 1), (comparing, "MAX_WORK", 1), (network, "MAX_GATES", 4)],
)
def test_readings_that_are_too_hard_to_compare_are_noted(monkeypatch, module, limit, most):
    monkeypatch.setattr(module, limit, most)
    assert has(parse_formula("P * Q ^ R"), "may give another function")


def test_random_formulas_against_python():
    """Python's ** binds before &, so as XOR it stands for Liberty's reading."""

    class Bits(int):
        __and__, __or__ = (lambda a, b: Bits(int(a) & b)), (lambda a, b: Bits(int(a) | b))
        __xor__ = __pow__ = lambda a, b: Bits(int(a) ^ b)

    def formula(depth):
        ours, python = "", ""
        for k in range(coins.randint(1, 4)):
            sign = coins.choice("**  ^^+") if k else ""
            a, b = [coins.choice("PQR")] * 2
            if depth and coins.random() < 0.25:
                a, b = (f"({text})" for text in formula(depth - 1))
            before, after = coins.choice(["", "", "!"]), coins.choice(["", "", "'", "''"])
            ours += sign + before + a + after
            python += {"*": "&", " ": "&", "+": "|"}.get(sign, sign)
            python += f"no({b})" if len(before + after) % 2 else b
        return ours, python

    coins, counts = random.Random(4), [0, 0]
    for text, python in (formula(2) for _ in range(300)):
        circuit = parse_formula(text)
        size = 2 ** len(circuit.inputs)
        columns = enumerate(circuit.inputs)
        scope = {name: Bits(sum((x >> i & 1) << x for x in range(size))) for i, name in columns}
        scope["no"] = lambda a, size=size: a ^ 2**size - 1
        ours, theirs = eval(python, scope), eval(python.replace("^", "**"), scope)
        assert Table.of(circuit.outputs[0].f).bits == ours, text
        assert (has(circuit, XOR), has(circuit, GAP)) == (ours != theirs, " " in text), text
        counts[ours != theirs] += "^" in text
    assert min(counts) > 30

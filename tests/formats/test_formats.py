"""Each reader on what real files hold, and on what is wrong with broken ones."""

import random
import re

import pytest

from unateness.formats import parse_formula, read_circuit
from unateness.formats.circuits import bnet, limits, network
from unateness.formats.circuits.reading import parse_circuit
from unateness.formats.circuits.tables import parse_table
from unateness.reference import InputError, Table

# The same half adder in each format.
SAMPLES = {
    ".pla": ".i 2\n.o 2\n.ilb a b\n.ob s c\n.p 3\n10 10\n01 10\n11 01\n.e\n",
    ".blif": ".model m\n.inputs a b\n.outputs s c\n.names a b s\n10 1\n01 1\n"
    ".names a b c\n11 1\n.end\n",
    ".aag": "aag 7 2 0 2 3\n2\n4\n6\n12\n6 13 15\n12 2 4\n14 3 5\ni0 a\ni1 b\no0 s\no1 c\nc\nhi\n",
    ".truth": "0110\n1000\n",
    ".bnet": "targets, factors\na, a & !b | !a & b\nb, a & b\n",
}
BINARY = b"aig 5 2 0 2 3\n10\n6\n\x02\x02\x03\x02\x01\x02i0 a\no1 c\nc\n\0\xff"


def tables(circuit):
    return [Table.of(output.f).bits for output in circuit.outputs]


@pytest.fixture
def read(tmp_path):
    def call(extension, data):
        path = tmp_path / f"f{extension}"
        path.write_bytes(data if isinstance(data, bytes) else data.encode())
        return read_circuit(path)

    return call


@pytest.mark.parametrize("extension", SAMPLES)
def test_how_a_file_is_saved_changes_nothing(read, extension):
    text = SAMPLES[extension]
    plain = read(extension, text)
    assert (tables(plain), plain.notes) == ([0b0110, 0b1000], ())
    encodings = ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
    saved = [text.encode(encoding) for encoding in encodings]
    saved += [text.replace("\n", end) for end in ("\r\n", "\r", "\n\n", " \t\n", "\n  ")]
    saved += [f"\n{text}", text.rstrip(), text.replace(" ", "\t"), f"{text}\x1a"]
    for data in saved:
        circuit = read(extension.upper(), data)
        assert (circuit.inputs, tables(circuit), circuit.notes) == (plain.inputs, tables(plain), ())
        assert [o.name for o in circuit.outputs] == [o.name for o in plain.outputs]


@pytest.mark.parametrize("extension", [".pla", ".blif", ".aag", ".bnet"])
def test_a_file_without_an_extension_is_known_by_its_keywords(read, extension):
    assert tables(read("", SAMPLES[extension])) == [0b0110, 0b1000]


def test_names_are_the_file_s_own_and_otherwise_numbered(read):
    circuit = read(".aig", BINARY)
    assert circuit.inputs == ("a", "x2") and [o.name for o in circuit.outputs] == ["y1", "c"]
    assert tables(circuit) == [0b0110, 0b1000]
    circuit = read(".bnet", "z, NOT & Z\n4EBP1, TRUE\nv2, 0")
    assert circuit.inputs == ("4EBP1", "NOT", "Z", "v2", "z")
    assert [o.name for o in circuit.outputs] == ["z", "4EBP1", "v2"]
    assert tables(circuit) == [0xC0C0C0C0, 2**32 - 1, 0]


@pytest.mark.parametrize(
    ("extension", "text", "expected", "note"),
    [
        (".pla", "my title 2\n.i 2\n.o 1\n1\n2\n1# glued\n", [0b1010], None),
        (".pla", b".i 2 # caf\xe9\n.o 2\n11|1~\n00|04", [0b1000, 0b0001], None),
        (".pla", ".i 2\n.o 1\n.ilb a\n b\n1 0 1\n", [0b0010], None),
        (".pla", ".na t\n.i 3\n.o 1\n.ilb a b \\\n c\n111 1\n", [0x80], None),
        (".pla", ".i 2\n.o 1\n.ilb a a\n10 1\n", [0b0010], "2 inputs have the name 'a'"),
        (".pla", ".i 1\n.o 3\n.phase 010\n1 43~\n", [2, 0, 0], ".phase"),
        (".pla", ".i 1\n.o 1\n.type fdr\n1 1\n", [0b10], "don't-care"),
        (".pla", ".i 2\n.o 1\n1- -\n11 1\n00 2\n", [0b1000], "don't-care"),
        (".pla", ".i 1\n.o 1\n.type fr\n1 1\n", [0b10], "don't-care"),
        (".pla", ".i 1\n.o 1\n.p 2\n1 1\n.e\n", [0b10], "promises 2"),
        (".pla", ".i 1\n.o 1\n1 1\n.e\n0 1\n", [0b10], "line 5"),
        (".pla", ".i 1\n.o 1\n.e\n", [0], None),
        (".blif", ".inputs a b\n.outputs y\n.names a b y\n00 0\n.end", [0b1110], None),
        (".blif", ".inputs a \\\n b\n.outputs y\n.names a b y\n1\\\n0 1\n.end", [0b0010], None),
        (".blif", ".inputs a\n.outputs o z a\n.names o\n1\n.names z\n.end", [3, 0, 2], None),
        (".blif", ".outputs y\n.names t y\n0 1\n.names a t\n1 1\n.inputs a\n.end", [1], None),
        (".blif", ".inputs a\n.outputs y\n.names a y\n1 1\n.exdc\n.names y\n1\n.end", [2], "exdc"),
        (".blif", ".inputs a\n.default_input_arrival 0 0\n.outputs a\n", [2], "no .end"),
        (".blif", ".model p\n.inputs a\n.outputs a\n.end\n.model q\n.end", [2], "first model"),
        (".aag", "aag 1 1 0 3 0 0 0 0 0\n2\n0\n1\n3\n", [0, 3, 1], None),
        (".aag", "aag 9 1 0 1 1\n18\n4\n4 18 1", [2], "cut short"),
        (".aag", "aag 1 1 0 2 0\n2\n2\n3\no0 y2\n", [2, 1], "2 outputs have the name 'y2'"),
        (".bnet", "a, (a & b) ^ b\nb, a & !(a ^ b) | a ^ b", [0b0100, 0b1110], None),
        (".aig", b"aig 0 0 0 1 0\n1\n", [1], None),
        (".truth", "1\n0\n", [1, 0], None),
    ],
)
def test_what_real_files_hold(read, extension, text, expected, note):
    circuit = read(extension, text)
    assert tables(circuit) == expected
    assert [note in found for found in circuit.notes] == [True] if note else not circuit.notes


@pytest.mark.parametrize(
    ("extension", "text", "message"),
    [
        (".pla", "", ": the file is empty"),
        (".txt", "hello", ": unknown format"),
        (".pla", "11 1\n", ":1: a cube comes before .i and .o"),
        (".pla", ".i 3\n.o 1\n1 1\n0 1\n", ":3: the cube has 1 + 1 characters"),
        (".pla", ".i 3\n.o 1\n11 01\n", ":3: the cube has 2 + 2 characters"),
        (".pla", ".i 3\n.o 1\n111 1\n11", ":4: the cube has 2 characters"),
        (".pla", ".i 1\n.o 1\n.p 2\n1 1\n", ":4: the file is cut short"),
        (".pla", ".i 1\n.o 1\n", ":2: the file ends before any cube"),
        (".pla", ".i 1\n.o 1\n~ 1\n", ":3: the inputs of a cube may hold only"),
        (".pla", ".i 2\n.o 1\n.ilb a\n11 1\n", ":3: .ilb has 1 names"),
        (".pla", ".i 1\n.o 1\n.type d\n1 0\n", ":3: .type must be"),
        (".pla", ".mv 3 1 4 2\n", ":1: .mv: only two-valued"),
        (".pla", ".i 999999999\n", ":1: more than the limit of 200,000 inputs"),
        (".pla", b".i 1\n.ilb \xe9\n", ":2: this is not UTF-8"),
        (".blif", ".inputs a\n.latch a b 0\n", ":2: .latch: a circuit with a latch"),
        (".blif", ".subckt adder a=b\n", ":1: .subckt: the model 'adder' is not in this file"),
        (".blif", ".outputs y\n.names y z\n1 1\n.names z y\n1 1\n", ":4: a cycle: 'z'"),
        (".blif", ".outputs y\n.names z y\n1 1\n", ":2: 'z' is used but never defined"),
        (".blif", ".inputs a\n.outputs y\n.end\n", ":2: the output 'y' is never defined"),
        (".blif", ".inputs a\n.names a\n", ":2: 'a' is already defined, on line 1"),
        (".blif", ".names a y\n1 1\n0 0\n", ":3: a cover mixes"),
        (".blif", ".names a b y\n1 1\n", ":2: expected a column for each of 2 inputs"),
        (".blif", ".inputs a\n.outputs y\n.names a y\n", ":3: the file is cut short"),
        (".blif", ".inputs a \\\n", ":1: the file is cut short"),
        (".blif", ".inputs a \\\n\n.inputs b\n", ":1: a backslash continues this line into"),
        (".blif", ".model p\n.inputs a\n.model q\n.outputs a\n.end", ": there is no output"),
        (".aag", "aag 1 0 1 1 0\n2 3\n2\n", ":1: a circuit with a latch"),
        (".aag", "aag 1 1 0 0 0 1\n2\n2\n", ":1: properties and constraints"),
        (".aag", "aag 1 1 0 1 0\n2\n4\n", ":3: literal 4 is out of range"),
        (".aag", "aag 2 1 0 1 0\n2\n4\n", ":3: literal 4 is used but never defined"),
        (".aag", "aag 2 1 0 1 1\n2\n4\n4 2 5\n", ":4: a cycle: literal 4"),
        (".aag", "aag 2 1 0 1 1\n2\n4\n2 2 2\n", ":4: literal 2 is defined twice"),
        (".aag", "aag 2 1 0 1 1\n2\n4\n", ":3: the file is cut short"),
        (".aag", "aag 1 1 0 1 0\n2\n2\ni1 a\n", ":4: the symbol i1 is out of range"),
        (".aag", "aag 3 1 0 1 0\n2\n2\n4 2 2\n", ":4: expected a symbol"),
        (".aag", "aag 0 0 0 0 0\n", ": there is no output"),
        (".aig", b"aig 9000001 1 0 1 9000000\n", ":1: more than the limit of 1,000,000 gates"),
        (".aig", BINARY[:22], ": byte 21, gate 2 of 3: the file is cut short"),
        (".aig", BINARY[:29], ": byte 25, the symbol table: the file is cut short"),
        (".aig", b"aig 2 1 0 1 1\n4\n\x00\x00", ": byte 16, gate 1 of 1: a cycle"),
        (".aig", b"aig 2 1 0 1 1\n4\n\x01\x09", ": byte 16, gate 1 of 1: a literal is out of"),
        (".aig", BINARY.replace(b"\n", b"\r\n"), ":1: CRLF in a binary file"),
        (".truth", "011\n", ":1: the row's length is 3, not a power of two"),
        (".truth", "0110\n\n01\n", ":3: the row's length is 2, not 4"),
        (".aig", b"\xef\xbb\xbf" + BINARY, ": binary AIGER that was saved as text"),
        (".truth", "0120\n", ":1: a row without 0x may hold only 0 1"),
        (".bnet", "a, b\na, c\n", ":2: 'a' has a second rule"),
        (".bnet", "a b\n", ":1: expected `target, formula`"),
        (".bnet", "a, b & c ^ a\n", ":1: column 10: tools differ on whether & or ^ binds first"),
        (".bnet", "a, b | c ^ !a & b\n", ":1: column 15: tools differ on whether ^ or &"),
        (".bnet", "a, target\ntarget, factor\n", ":2: this reads as a header"),
        (".bnet", "1, a\n", ":1: '1' is not a name"),
        (".bnet", "a, Ca2+ b\n", ":1: column 7: expected an operator"),
        (".bnet", "a, b[-1]\n", ":1: column 5: expected an operator"),
        (".bnet", "a, b, 0.5\n", ":1: a rule of probability '0.5', not 1"),
        (".bnet", "a, b, c\n", ":1: column 5: ',' is outside a function"),
    ],
)
def test_a_broken_file_gets_its_cause_and_place(read, extension, text, message):
    with pytest.raises(InputError, match=re.escape(f"f{extension}{message}")):
        read(extension, text)


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("a | b & !c", lambda a, b, c: a or (b and not c)),
        ("a ^ b & c | a", lambda a, b, c: (a ^ (b & c)) | a),
        ("a -> b => c", lambda a, b, c: not a or not b or c),
        ("a <-> b -> c", lambda a, b, c: a == (not b or c)),
        ("NOT (c or b) and ~~a xor true", lambda a, b, c: not (not (b or c) and a)),
        ("¬a ∧ b ∨ c ⊕ 0", lambda a, b, c: (not a and b) or c),
        ("maj(a, b & 1, any(c, 0)) + all(a, b, c)", lambda a, b, c: a + b + c >= 2),
        ("maj(a, b, c, !a)", lambda a, b, c: b and c),
    ],
)
def test_formulas(text, meaning):
    (output,) = parse_formula(text).outputs
    assert [output.f(x) for x in range(8)] == [meaning(x & 1, x >> 1 & 1, x >> 2) for x in range(8)]


def test_the_order_of_a_formula_s_variables():
    assert parse_formula("x3 & x1").inputs == ("x1", "x2", "x3")
    assert parse_formula("x1", n=2).inputs == ("x1", "x2")
    assert parse_formula("x10 & x0 & x9 & a[1]").inputs == ("a[1]", "x0", "x9", "x10")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("a &", "stops short"),
        ("a $ b", "column 3: expected an operator"),
        ("a & (b", "column 5: '(' is never closed"),
        ("a)", "column 2: ')' closes nothing"),
        ("a | 2", "column 5: the constants are 0 and 1"),
        ("__import__('os')", "'__import__' is no function"),
        ("x999999999", "200,000 inputs"),
        pytest.param(f"maj(a{', a' * limits.MAX_COUNTED})", "1,000 terms", id="wide"),
        pytest.param("(" * (limits.MAX_NESTING + 1), "200,000 nested brackets", id="deep"),
    ],
)
def test_a_broken_formula(text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        parse_formula(text)


def test_hex_tables():
    assert tables(parse_table("0xE8", 3)) == [0xE8]
    for text, n, message in [("e", 3, "length of 2"), ("e_", 3, "hex digit"), ("4", 1, "most 3")]:
        with pytest.raises(InputError, match=message):
            parse_table(text, n)


def test_a_circuit_stops_growing_at_the_limit(monkeypatch):
    monkeypatch.setattr(network, "MAX_GATES", 2)
    assert tables(parse_formula("a & b & c | a & b & c")) == [0x80]
    with pytest.raises(InputError, match="limit of 2 gates"):
        parse_formula("a & b & c & d")


@pytest.mark.parametrize(("limit", "what"), [("MAX_INPUTS", "inputs"), ("MAX_SYMBOLS", "symbols")])
def test_a_bnet_file_is_refused_at_the_line_that_passes_a_limit(read, monkeypatch, limit, what):
    monkeypatch.setattr(bnet, limit, 3)
    with pytest.raises(InputError, match=f":2: more than the limit of 3 {what}"):
        read(".bnet", "a, b & c\nd, a\nnever read")


def test_a_chain_of_100_000_gates_in_the_worst_order(read):
    """Each gate is the NAND of the last with b, so the chain gives a if b is 1."""
    size = 100_000
    blif = "".join(f".names g{k - 1} b g{k}\n11 0\n" for k in range(size, 0, -1))
    aag = "".join(f"{2 * k} {2 * k - 1} 2\n" for k in range(size + 2, 2, -1))
    assert tables(read(".blif", f".inputs g0 b\n.outputs g{size}\n{blif}.end")) == [0b1011]
    header = f"aag {size + 2} 2 0 1 {size}\n4\n2\n{2 * size + 5}\n"
    assert tables(read(".aag", header + aag)) == [0b0111]
    assert tables(parse_formula("!(" * size + "a" + " & b)" * size)) == [0b1011]


def test_random_covers_mean_the_same_in_pla_and_blif():
    coins = random.Random(0)
    for _ in range(200):
        n = coins.randint(1, 6)
        rows = ["".join(coins.choices("01-", k=n)) for _ in range(coins.randint(1, 12))]
        points = [format(x, f"0{n}b")[::-1] for x in range(2**n)]
        covered = [any(re.fullmatch(row.replace("-", "."), x) for row in rows) for x in points]
        names, body = " ".join("abcdef"[:n]), "".join(f"{row} 1\n" for row in rows)
        for text in (f".i {n}\n.o 1\n", f".inputs {names}\n.outputs y\n.names {names} y\n"):
            (output,) = parse_circuit((text + body).encode(), "").outputs
            assert list(map(output.f, range(2**n))) == covered


def damaged(data, coins):
    pieces = [*data.split(), *(bytes([b]) for b in b"\n\n \\#.-(),!\0\xff\x80019"), b"9" * 30]
    for _ in range(coins.randint(1, 3)):
        start = coins.randint(0, len(data))
        stop = start + coins.choice([0, 0, 1, 1, 3, 10, len(data)])
        data = data[:start] + coins.choice([b"", coins.choice(pieces)]) + data[stop:]
    return data


@pytest.mark.parametrize("kind", [*SAMPLES, ".aig", "formula"])
def test_damage_gives_a_function_or_one_line(kind):
    samples = {".aig": BINARY, "formula": b"maj(a, !b, c) -> (x1 ^ 1) | sumgt(a, 0) ? not a : 1'b0"}
    sample, coins, refused = samples.get(kind) or SAMPLES[kind].encode(), random.Random(0), 0
    for _ in range(3000):
        data = damaged(sample, coins)
        try:
            if kind == "formula":
                circuit = parse_formula(data.decode("latin-1"))
            else:
                circuit = parse_circuit(data, kind)
        except InputError as error:
            assert str(error).isprintable() and len(str(error)) < 200, data
            refused += 1
        else:
            assert all(o.f.n == len(circuit.inputs) and o.f(0) in (0, 1) for o in circuit.outputs)
    assert 300 < refused < 2950

"""The pseudocode follows the Python, refuses what it does not know, and explains what it uses."""

import ast
import inspect
import json
import re
import subprocess
import sys
from dataclasses import replace

import pytest

from unateness.audit.algorithm import entries as generated
from unateness.audit.algorithm import notation
from unateness.audit.algorithm.legend import LEGEND
from unateness.audit.algorithm.page import page
from unateness.audit.algorithm.steps import figure, is_helper, listing, reaches
from unateness.audit.show.output import as_text, find
from unateness.cli.main import main
from unateness.proofs.coq import record
from unateness.proofs.coq.record import LINK, plain
from unateness.proofs.coq.translator import Refused, translate
from unateness.proofs.coq.translator.models import MODELS, OPERATORS
from unateness.reference import ALL_REPAIRS, Repair

FUNCTIONS = {function.__name__: function for function in translate().functions}
ON_THE_PAGE = reaches(FUNCTIONS["find_violation"])
LAST_LINES = {1: 5, 2: 2, 3: 5, 6: 10, 7: 12, 8: 2, 9: 3, 10: 3, 11: 2, 12: 13, 13: 12, 14: 4}


def texts(function, repairs=ALL_REPAIRS):
    return [plain(line.text) for line in listing(function, repairs)]


@pytest.fixture
def edited(tmp_path):
    """A function of the reference, after one edit to a copy of its file."""

    def edit(name, old, new):
        module = inspect.getmodule(FUNCTIONS[name])
        source = inspect.getsource(module)
        assert source.count(old) == 1
        path = tmp_path / f"{len(list(tmp_path.iterdir()))}.py"
        path.write_text(source.replace(old, new), encoding="utf-8")
        scope = {"__name__": module.__name__, "__package__": module.__package__}
        exec(compile(path.read_text(encoding="utf-8"), str(path), "exec"), scope)
        return scope[name]

    return edit


def test_the_page_is_up_to_date(root):
    saved = (root / "docs" / "algorithm.md").read_text(encoding="utf-8")
    assert saved == page(), "docs/algorithm.md is stale: run `make errata`"


def test_the_page_has_every_procedure_that_it_calls():
    text = page()
    code = "".join(re.findall(r"(?s)```text(.*?)```", text))
    called = set(re.findall(r"\b([A-Z][\w.-]{2,})\(", code))
    assert called == set(re.findall(r"(?m)^### (.*)", text))


def test_the_page_has_no_python_and_defines_all_that_it_links_to():
    text = page()
    code = "".join(re.findall(r"(?s)```text(.*?)```", text))
    assert re.findall(r"profile|coins|values|require|None|range|==|\w_[a-z]{2}|\*\*", code) == []
    lines = (line.text for function in ON_THE_PAGE for line in listing(function, ALL_REPAIRS))
    words = {shown.split()[-1] for line in lines for _, shown in LINK.findall(line)}
    known = "".join(part.prose for part in LEGEND.parts)
    assert [x for x in words if not (x in known or f"### {x}\n" in text or f"`{x}`" in text)] == []


def test_every_figure_has_all_the_papers_line_numbers():
    found = {}
    for function in (x for x in FUNCTIONS.values() if figure(x) and not is_helper(x)):
        numbers = " ".join(line.number for line in listing(function, Repair.NONE))
        spans = re.findall(r"(\d+)(?:–(\d+))?", numbers)
        found[figure(function)] = {k for a, b in spans for k in range(int(a), int(b or a) + 1)}
    assert found == {number: set(range(1, last + 1)) for number, last in LAST_LINES.items()}


def test_each_repair_marks_the_one_line_that_it_changes():
    marked = []
    for function in ON_THE_PAGE:
        for a, b in zip(texts(function, Repair.NONE), texts(function), strict=True):
            assert (a != b) == ("◀" in a) == ("◀" in b)
            marked += re.findall(r"◀ (\w+)", b)
    assert sorted(marked) == sorted(repair.name for repair in ALL_REPAIRS)
    assert "if B ∩ A ≠ ∅, return its violation  ◀ CASE_3_MEETS" in texts(FUNCTIONS["case_3"])


def test_a_mirrored_violation_has_its_edges_swapped():
    assert "if (i, x, y) ≠ nil, return (i, y, x)" in texts(FUNCTIONS["run_attempt"])


@pytest.mark.parametrize(
    ("name", "old", "new", "shown"),
    [
        ("case_3", "root_over(n, guess.s)", "root_over(n, guess.h)", "T of size ⌈√n/2^h⌉"),
        ("case_3", "C * TWO_S / TWO_T", "C * TWO_S / (3 * TWO_T)", "repeat ⌈C·2^s/(3·2^t)⌉"),
        ("case_3", "C * TWO_S / TWO_T", "(TWO_S + 1) * LOG**3", "⌈log^3(n)·(2^s + 1)⌉"),
        ("case_3", "pool, wide,", "pool, narrow,", "Search(f, T, ⌈C·2^h·log^2(n)/2^s⌉)"),
        ("case_0", "VARIABLES, n=n, scale=2**j", "VARIABLES, n=n, scale=j + 1", "√n/(j + 1)"),
        ("binary_search", "right - left > 1", "right - (left - 1) > 1", "r − (ℓ − 1) > 1"),
        ("binary_search", "= 0, len(order)", "= 0, left", "(ℓ, r) ← (0, ℓ)"),
        ("ae_search", "if len(common) == 1", "if not common", "if C = ∅:"),
        ("candidates", "(size - 1) // 2", "size // 3", "of size ⌊|S|/3⌋ + 1"),
        (
            "case_2",
            "found = search_subsets(f, pool, guess.t",
            "rounds += 1; found = search_subsets(f, pool, guess.t",
            "q ← q + 1",
        ),
    ],
)
def test_a_change_to_a_step_or_a_count_is_shown(edited, name, old, new, shown):
    assert shown not in "\n".join(texts(FUNCTIONS[name]))
    assert shown in "\n".join(texts(edited(name, old, new)))


def test_every_small_edit_of_what_is_shown_changes_the_text(edited):
    """Each number, sign and comparison of each figure, but for its checks of arguments."""
    swaps = {"1": "3", "2": "5", "0": "7", "+": "-", "-": "+", "!=": "==", ">=": ">", "<=": "<"}
    swaps |= {"Sign.MONOTONE": "Sign.ANTI_MONOTONE", "guess.s": "guess.t", "min": "max"}
    tried = 0
    for function in filter(figure, ON_THE_PAGE):
        source, before = inspect.getsource(function), texts(function) + texts(function, Repair.NONE)
        code = re.sub(r'""".*"""|#.*|require.*', lambda x: " " * len(x[0]), source)
        for x in re.finditer(
            r"(?<![\w.])(\d|Sign\.\w+|guess\.s|min)\b|(?<= )([-+]|[!<>]=)(?= )", code
        ):
            if x[0] in swaps:
                new = source[: x.start()] + swaps[x[0]] + source[x.end() :]
                changed, tried = edited(function.__name__, source, new), tried + 1
                assert texts(changed) + texts(changed, Repair.NONE) != before, new
    assert tried > 50


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("right = middle", "right = middle % 2", "`middle % 2`"),
        ("right = middle", "break", "`break`"),
        ("right = middle", "right = abs(middle)", "`abs(middle)`"),
        ("right = middle", "other = middle", "the variable other"),
        ("right = middle", "t = middle", "t, since middle is t too,"),
    ],
)
def test_what_is_unknown_is_refused_with_its_file_and_line(edited, old, new, named):
    source = inspect.getsource(inspect.getmodule(FUNCTIONS["binary_search"]))
    line = source[: source.index(old)].count("\n") + 1
    with pytest.raises(Refused) as refusal:
        texts(edited("binary_search", old, new))
    assert str(refusal.value).startswith(
        f"reference/figures/binary_search.py, line {line}: {named}"
    )


def test_an_unknown_function_in_a_count_is_refused(edited):
    with pytest.raises(Refused, match=r"case_3\.py, line \d+: the count exp"):
        texts(edited("case_3", "C * TWO_S / TWO_T", "sympy.exp(TWO_S)"))


def test_all_that_the_translator_models_has_a_notation():
    tables = [notation.STEPS, *notation.COLLECTIONS.values(), *notation.VALUES.values()]
    keys = "\n".join(key for table in tables for key in table)
    names = [getattr(model, "__name__", model) for model in MODELS]
    unwritten = [x for x in names if not re.search(rf"\b{x}\(", keys)]
    assert [x for x in unwritten if not x.startswith("require_")] == ["share"]
    assert set(OPERATORS) <= {type(node).__name__ for node in ast.walk(ast.parse(keys))}


def test_every_generated_name_has_an_entry_whose_links_lead_somewhere(root):
    code = "".join(x.read_text("utf-8") for x in (root / "proofs/coq/Generated").glob("*.v"))
    names = re.findall(r"(?m)^(?:Definition|Record) (\w+)|^  (\w+) : |:= (\w+) \{$", code)
    assert len(names) > 100
    for entry in (find("".join(name)) for name in names):
        assert entry.summary and not re.match("It (has no|cannot)", entry.summary), entry.name
        assert entry.sources and "Refused" not in [part.label for part in entry.parts]
        assert all(find(name).name for name in entry.names)
    assert find("case_2_SEARCHES").summary == "C·√n·Λ^14/ε^2. Figure 12, lines 4 and 8."
    assert find("SET_SIZE").summary.startswith("Definitions 4.2 and 8.2 and Figure 7")


def shown(capsys, *words):
    code = main(["show", *words])
    return code, capsys.readouterr().out


@pytest.mark.parametrize("name", ["Figure 13", "case_3", "AlgorithmCase3"])
def test_show_has_both_forms_of_a_figure_and_its_theorems(capsys, name):
    _, text = shown(capsys, name)
    assert "11. if B alone holds" in text and "11. if B ∩ A ≠ ∅" in text
    assert "figure_13_never_rejects" in text and "figure_12_" not in text
    assert "Definition case_3 (n : nat)" in shown(capsys, name, "--coq")[1]
    assert json.loads(shown(capsys, name, "--json")[1])["coq"].startswith("Definition case_3 ")


def test_show_has_the_driver_with_its_helpers_and_case_0():
    assert "AlgorithmCase0(f):" in as_text(find("Case 0"))
    text = as_text(find("Section 5"))
    assert all(f"{title}(n, ε):" in text for title in ("Attempts", "Guesses"))


def test_a_figure_says_when_its_record_is_stale(capsys, monkeypatch):
    monkeypatch.setattr(record, "_changed_files", lambda _: {})
    assert shown(capsys, "Figure 13")[0] == 0
    changed = {"proofs/coq/Generated/AESearch.v": "AE-Search has changed"}
    monkeypatch.setattr(record, "_changed_files", lambda _: changed)
    code, text = shown(capsys, "Figure 13")
    assert code == 1 and "The record is stale: AE-Search has changed" in text
    assert shown(capsys, "Figure 1")[0] == 0


def test_a_generated_file_that_the_record_lacks_is_stale():
    new = replace(find("case_3").sources[0], file="proofs/coq/Generated/New.v")
    assert "New.v is new" in record.problems([new])["case_3"]


def test_python_that_cannot_be_translated_still_leaves_every_name_an_entry(monkeypatch):
    def refuse():
        raise Refused("a.py, line 3: no")

    names = generated.generated_entries().keys()
    monkeypatch.setattr(generated, "translate", refuse)
    found = generated.generated_entries()
    assert found.keys() == names and "a.py, line 3: no" in found["case_3"].summary


def test_a_statement_is_shown_without_writing_any_pseudocode():
    script = "from unateness.audit.algorithm import steps; from unateness.cli.main import main; "
    script += "main(['show', 'lem. 4.3']); print(steps._lines.cache_info().misses)"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8")
    assert done.stdout.startswith("Lemma 4.3") and done.stdout.splitlines()[-1] == "0"

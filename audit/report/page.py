"""index.html: the whole audit as one page, with no script and nothing to fetch."""

from collections import Counter
from importlib import metadata

import jinja2

from ...proofs.coq.record import installed, vocabulary
from ...proofs.smt.proof import Outcome
from ..explanation import ROLES, THEOREM_ROLES
from ..exports import tally
from ..fault import GRAVITY_MEANING
from ..findings import by_gravity, findings, gravity, in_order, is_whole, tone
from ..foundations import foundations
from ..result import Audit, Result
from ..second_solver import summary
from ..slips import SLIPS
from ..verdict import MEANING, Verdict
from . import coupling, typeset
from .cube import cubes
from .graph import dependency_graph
from .success import success_charts

THEOREM, SUCCESS, COUPLING = "1", "2.3", "3.3"


def _code(results: list[Result]) -> list[str]:
    """The Python that the statements speak of, then the files that state and define in Coq."""
    stating = {e.code for r in results for e in r.evidence if e.theorem}
    return [
        *sorted({p for r in results for p in r.statement.code}),
        *vocabulary(),
        *sorted(stating),
    ]


def _homes(results: list[Result]) -> dict[str, str]:
    """The statement under which each piece of evidence is shown in full."""
    homes: dict[str, str] = {}
    for needed in (False, True):
        for result in results:
            for id, role in result.roles.items():
                if (role == "needed") == needed:
                    homes.setdefault(id, result.statement.id)
    return homes


def page(audit: Audit) -> str:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["math"] = typeset.html
    results, found = in_order(audit), findings(audit)
    counts = Counter(result.printed.verdict for result in results)
    # A picture runs the reference, so it is drawn only where the evidence for that code passed.
    sound = {r.statement.id: r for r in results if all(e.passed for e in r.evidence)}
    theorem = audit.results.get(THEOREM)
    examples = coupling.EXAMPLES if COUPLING in sound else ()
    drawn = cubes(r for finding in found for r in finding.shown_by)
    environment.globals.update(
        audit=audit,
        findings=found,
        Outcome=Outcome,
        tally=tally,
        gravity=gravity,
        tone=tone,
        MEANING=MEANING,
        GRAVITY_MEANING=GRAVITY_MEANING,
        ROLES=ROLES,
        THEOREM_ROLES=THEOREM_ROLES,
    )
    return environment.get_template("index.html").render(
        version=metadata.version("unateness"),
        whole=is_whole(audit),
        results=results,
        counts={verdict: counts[verdict] for verdict in Verdict if counts[verdict]},
        grades=by_gravity(found),
        theorem=theorem,
        foundations=foundations(theorem, audit) if theorem else None,
        graph=dependency_graph(results),
        homes=_homes(results),
        sources={path: installed(path) for path in _code(results)},
        second_solver=summary(audit.evidence, audit.second_solver),
        slips=SLIPS,
        cubes=drawn,
        first_cube={id: cube for cube in reversed(drawn) for id in cube.against},
        charts=success_charts(sound[SUCCESS]) if SUCCESS in sound else [],
        couplings={example: coupling.coupled_searches(example) for example in examples},
    )

"""index.html, and a page for each entry and each file of code. None has a script."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from importlib import metadata, resources

import jinja2
from markupsafe import Markup

from ...proofs.coq.record import installed, plain, theorems
from ..decision import from_n
from ..explanation import ROLES
from ..exports import tally
from ..fault import GRAVITY_MEANING
from ..findings import by_gravity, gravity, in_order, is_whole, tone
from ..foundations import foundations
from ..result import Audit, Result
from ..second_solver import summary
from ..show.items import ITEMS
from ..slips import SLIPS
from ..verdict import MEANING, Verdict
from . import coupling
from .anchors import MOVED_FILES, former_evidence
from .graph import dependency_graph
from .mathml import cited, structure, typeset
from .site import FOLDER, Site, evidence_name
from .success import success_charts
from .witnesses import drawn

THEOREM, SUCCESS, COUPLING = "1", "2.3", "3.3"


def _is_sound(result: Result | None) -> bool:
    """A picture runs the reference, so it is drawn only where the evidence for that code passed."""
    return result is not None and all(evidence.passed for evidence in result.evidence)


def _environment(site: Site, root: str) -> jinja2.Environment:
    """`root` leads from the page to the top of the report."""

    def href(name: str) -> str | None:
        address = site.address(name)
        return address and (address.removeprefix(f"{FOLDER}/") if root else address)

    @cache
    def math(text: str) -> Markup:
        return typeset(text, href)

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(math=math, cited=cited, plain=plain, structure=structure)
    audit = site.audit
    sound = {id for id, result in audit.results.items() if _is_sound(result)}
    examples = coupling.EXAMPLES if COUPLING in sound else ()
    environment.globals.update(
        site=site,
        audit=audit,
        root=root,
        href=href,
        tally=tally,
        gravity=gravity,
        tone=tone,
        evidence_name=evidence_name,
        witnesses=lambda result: drawn(result) if _is_sound(result) else [],
        charts={SUCCESS: success_charts(audit.results[SUCCESS])} if SUCCESS in sound else {},
        couplings={example: coupling.coupled_searches(example) for example in examples},
        version=metadata.version("unateness"),
        COUPLING=COUPLING,
        FOLDER=FOLDER,
        MEANING={verdict.value: meaning for verdict, meaning in MEANING.items()},
        GRAVITY={grade.value: meaning for grade, meaning in GRAVITY_MEANING.items()},
        ROLES=ROLES,
    )
    return environment


def _index(site: Site) -> str:
    audit, environment = site.audit, _environment(site, "")
    results, theorem = in_order(audit), audit.results.get(THEOREM)
    counts = Counter(result.printed.verdict for result in results)
    found = site.findings.values()
    return environment.get_template("index.html").render(
        whole=is_whole(audit),
        results=results,
        counts={verdict.value: counts[verdict] for verdict in Verdict if counts[verdict]},
        grades=by_gravity(found),
        shown={f.fault.id: f.fault for f in found if f.shown_by},
        theorem=theorem,
        stands=theorem and theorem.printed.verdict is Verdict.PROVED,
        theorems=theorems(),
        from_n=from_n,
        foundations=foundations(theorem, audit) if theorem else None,
        graph=dependency_graph(results, site.address) if results else "",
        beside=[result for result in site.results.values() if result not in results],
        items=[site.entries[item.name] for item in ITEMS if item.name in site.entries],
        second_solver=summary(audit.evidence, audit.second_solver),
        slips=SLIPS,
        moved_files=MOVED_FILES,
        former_evidence=former_evidence,
    )


def pages(audit: Audit) -> Iterator[tuple[str, str]]:
    """Each file's name and text."""
    site = Site(audit)
    template = _environment(site, "../").get_template
    style = resources.files(__package__).joinpath("templates/style.css")
    yield f"{FOLDER}/style.css", style.read_text(encoding="utf-8")
    for name, entry in site.entries.items():
        yield str(site.address(name)), template("entry.html").render(entry=entry)
    for path in site.code:
        yield str(site.address(path)), template("code.html").render(path=path, text=installed(path))
    yield f"{FOLDER}/all-names.html", template("names.html").render()
    yield "index.html", _index(site)

"""The results of a run as text, JSON and JUnit XML."""

import json
import os
import shlex
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from xml.etree import ElementTree

from ...formats.fields import Json
from ...formats.protocol import write_call
from ...formats.results import MISMATCH
from ..binomial import FALSE_ALARM
from .harness import OpResult, Options
from .implementations import Outcome
from .rules import Failure

VERSION = 1
WIDTH = 100
MAX_SHOWN = 4000  # characters of a result


def safe(text: str) -> str:
    """What the program wrote can act on neither a terminal nor an XML parser."""
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def _word(text: str) -> str:
    """For a POSIX shell, in printable characters, so that it can be pasted as it is shown."""
    if text.isprintable():
        return shlex.quote(text)
    escaped = (
        c if c.isprintable() and c != "\\" else "".join(f"\\0{b:03o}" for b in os.fsencode(c))
        for c in text
    )
    return f'"$(printf %b {shlex.quote("".join(escaped))})"'


def _shown(result: object) -> str:
    text = json.dumps(result)
    return text if len(text) <= MAX_SHOWN else f"{text[:MAX_SHOWN]}…"


def agreed(result: OpResult) -> list[str]:
    declined = result.scope and result.unsupported
    return result.scope + [f"{result.unsupported} requests were unsupported"] * bool(declined)


def _request(failure: Failure) -> Json:
    return {"id": 1, **write_call(failure.call)}


def _piped(failure: Failure, command: str) -> str:
    return f"echo {shlex.quote(json.dumps(_request(failure)))} | {command}"


def _trace(failure: Failure) -> str | None:
    """A line for a POSIX shell, if the reference has a run on the request's draws."""
    if failure.place is None or failure.expected == MISMATCH:
        return None
    return _piped(failure, f"unateness trace {failure.call.op} --request - --full")


def details(failure: Failure) -> Iterator[str]:
    rows = {"rule" if failure.outcome is Outcome.WRONG else "fault": failure.rule}
    rows["request"] = json.dumps(_request(failure))
    if failure.outcome is Outcome.WRONG:
        rows |= {"expected": _shown(failure.expected), "actual": _shown(failure.actual)}
    further = {"where": failure.place, "likely cause": failure.cause, "trace": _trace(failure)}
    rows |= {key: text for key, text in further.items() if text}
    return (f"{key + ':':<14}{safe(text)}" for key, text in rows.items())


@dataclass(frozen=True)
class Report:
    options: Options
    results: list[OpResult]

    def _having(self, outcome: Outcome) -> list[str]:
        return [result.name for result in self.results if result.outcome is outcome]

    @property
    def new_failures(self) -> list[str]:
        return [r.name for r in self.results if r.failure and r.name not in self.options.known]

    @property
    def now_passing(self) -> list[str]:
        return [name for name in self._having(Outcome.AGREED) if name in self.options.known]

    @property
    def nothing_supported(self) -> bool:
        """Also true of a program that failed before each op's first answer, known or not."""
        return not any(r.answered for r in self.results if r.outcome is not Outcome.UNSUPPORTED)

    @property
    def passed(self) -> bool:
        return not self.new_failures and not self.nothing_supported

    def reproduce(self, failure: Failure) -> str:
        """A line for a POSIX shell. It reruns the op if earlier requests can be the cause."""
        options, command = self.options, " ".join(map(_word, self.options.command))
        if failure.single and failure.outcome in (Outcome.WRONG, Outcome.ERROR):
            return _piped(failure, command)
        flags = f"--op {failure.call.name} --seed {options.seed}" + " --deep" * options.deep
        flags += f" --timeout {options.timeout:g} --start-timeout {options.start_timeout:g}"
        return f"unateness conform {flags} -- {command}"

    def _explanation(self, failure: Failure) -> list[str]:
        return [*details(failure), f"{'reproduce:':<14}{self.reproduce(failure)}"]

    def _summary(self) -> str:
        counts = (f"{len(ops)} {outcome}" for outcome in Outcome if (ops := self._having(outcome)))
        nothing = "; nothing was supported" * self.nothing_supported
        return f"{'PASSED' if self.passed else 'FAILED'}: {', '.join(counts)}{nothing}"

    def text(self) -> str:
        lines = [f"{'op':<27}{'outcome':<15}{'answers':>7}  what agreed"]
        for r in self.results:
            if r.outcome is not Outcome.UNSUPPORTED:
                start = f"{r.name:<27}{r.outcome:<15}{r.answered:>7}  "
                scope = textwrap.wrap("; ".join(agreed(r)), WIDTH - len(start))
                lines.append((start + ("\n" + " " * len(start)).join(scope)).rstrip())
        if unsupported := self._having(Outcome.UNSUPPORTED):
            lines += ["", *textwrap.wrap(f"unsupported: {', '.join(unsupported)}", WIDTH)]
        for r in self.results:
            if r.failure:
                known = " (a known failure)" * (r.name in self.options.known)
                lines += ["", f"{r.name}: {r.outcome}{known}"]
                lines += [f"  {line}" for line in self._explanation(r.failure)]
        lines.append("")
        if self.now_passing:
            lines.append(f"Known failures that now pass: {', '.join(self.now_passing)}")
        alarm = f"A right implementation fails with probability at most {FALSE_ALARM:g}"
        return "\n".join([*lines, f"{alarm} (seed {self.options.seed}).", self._summary()])

    def as_json(self) -> Json:
        def failure_json(failure: Failure) -> Json:
            return {
                "rule": failure.rule,
                "request": _request(failure),
                "expected": failure.expected,
                "actual": failure.actual,
                "cause": failure.cause,
                "draw": failure.draw,
                "where": failure.place,
                "trace": _trace(failure),
                "reproduce": self.reproduce(failure),
            }

        ops = [
            {
                "op": r.name,
                "outcome": r.outcome,
                "known": r.name in self.options.known,
                "answered": r.answered,
                "unsupported": r.unsupported,
                "scope": r.scope,
                "failure": r.failure and failure_json(r.failure),
            }
            for r in self.results
        ]
        return {
            "version": VERSION,
            "passed": self.passed,
            "seed": self.options.seed,
            "deep": self.options.deep,
            "false_alarm": FALSE_ALARM,
            "now_passing": self.now_passing,
            "ops": ops,
        }

    def junit(self) -> str:
        suite = ElementTree.Element("testsuite", name="unateness conform")

        def add(name: str, seconds: float, tag: str | None, message: str, text: str) -> None:
            case = ElementTree.SubElement(
                suite, "testcase", classname="conform", name=name, time=f"{seconds:.3f}"
            )
            if tag is None:
                ElementTree.SubElement(case, "system-out").text = text
            else:
                ElementTree.SubElement(case, tag, message=message).text = text

        for r in self.results:
            if r.failure is None:
                tag = None if r.outcome is Outcome.AGREED else "skipped"
                note = ["a known failure that now passes"] * (r.name in self.now_passing)
                add(r.name, r.seconds, tag, r.outcome, "; ".join(note + agreed(r)))
            else:
                tag, known = "failure" if r.outcome is Outcome.WRONG else "error", ""
                if r.name in self.options.known:
                    tag, known = "skipped", "known failure: "
                text = "\n".join(self._explanation(r.failure))
                add(r.name, r.seconds, tag, known + r.outcome, text)
        if self.nothing_supported:
            add("any op", 0, "failure", "nothing was supported", "")
        suite.set("tests", str(len(suite)))
        for key, tag in (("failures", "failure"), ("errors", "error"), ("skipped", "skipped")):
            suite.set(key, str(len(suite.findall(f"testcase/{tag}"))))
        root = ElementTree.Element("testsuites")
        root.append(suite)
        ElementTree.indent(root)
        return '<?xml version="1.0" encoding="UTF-8"?>\n' + ElementTree.tostring(root, "unicode")

"""cvc5 in a process of its own, because it can overrun its own time limit, or crash."""

from importlib import metadata, util

from ..checks.workers import Died, Workers

TIME_LIMIT_S = 5.0
GRACE_S = 1.0
START_S = 60.0
OUT_OF_TIME = "out of time"


def installed_version() -> str | None:
    return metadata.version("cvc5") if util.find_spec("cvc5") else None


def _solve(script: str, seconds: float) -> str:
    import cvc5

    solver = cvc5.Solver(cvc5.TermManager())
    solver.setOption("strict-parsing", "true")
    solver.setOption("incremental", "false")
    solver.setOption("tlimit-per", str(max(round(1000 * seconds), 1)))
    parser = cvc5.InputParser(solver)
    # Told the status, cvc5 would abort where it should disagree.
    lines = (line for line in script.split("\n") if not line.startswith("(set-info :status"))
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, "\n".join(lines), "script")
    while (command := parser.nextCommand()).getCommandName() != "check-sat":
        if complaint := command.invoke(solver, parser.getSymbolManager()).strip():
            return f"error: {complaint}"
    result = solver.checkSat()
    if not result.isUnknown():
        return str(result)
    timed_out = result.getUnknownExplanation() == cvc5.UnknownExplanation.TIMEOUT
    return OUT_OF_TIME if timed_out else "unknown"


def _answer(script: str, seconds: float) -> str:
    try:
        return _solve(script, seconds)
    except Exception as error:  # cvc5 has no one type for its refusals
        return f"error: {' '.join(str(error).split())}"


class Cvc5:
    """The process starts when it is first asked, and again after it has been stopped."""

    def __init__(self, seconds: float = TIME_LIMIT_S) -> None:
        self._seconds = seconds
        self._worker: Workers | None = None

    def ask(self, script: str) -> str:
        """`sat`, `unsat`, or why there is no answer."""
        try:
            if self._worker is None:
                self._worker = Workers(1)
                self._worker.submit(installed_version).result(START_S)  # not on a script's time
            answer = self._worker.submit(_answer, script, self._seconds)
            return answer.result(self._seconds + GRACE_S)
        except (Died, OSError) as error:
            self.stop()
            return OUT_OF_TIME if isinstance(error, TimeoutError) else "error: cvc5 crashed"

    def stop(self) -> None:
        worker, self._worker = self._worker, None
        if worker is not None:
            worker.close()

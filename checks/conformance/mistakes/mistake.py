"""A wrong implementation: the reference, with one thing changed."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ....formats.protocol import DETERMINISTIC, TEST, Call
from ....formats.results import MISMATCH
from ....reference.coins import Coins
from ....reference.running.laws import Law
from .. import models
from ..answers import answer, run, with_coins
from ..rules import same


@dataclass(frozen=True)
class Mistake:
    """It misreads the request (`before`), draws wrongly (`bend`), miswrites the result (`after`),
    or has a `body` of its own. One that is `replay_only` need not show in the law.
    """

    op: str
    name: str
    text: str
    before: Callable[[Call], Call] = lambda call: call
    bend: models.Bend | None = None
    after: Callable[[Call, Any], Any] = lambda _, result: result
    body: Callable[[Call, Coins], Any] | None = None
    replay_only: bool = False

    @property
    def id(self) -> str:
        return f"{self.op}/{self.name}"

    @property
    def is_near_miss(self) -> bool:
        """Whether it has a law, which the chosen inputs must tell from the right one."""
        return self.op not in (*DETERMINISTIC, TEST) and self.body is None and not self.replay_only

    def answer(self, call: Call) -> Any:
        result = with_coins(self.before(call), self.run)
        return result if result == MISMATCH else self.after(call, result)

    def gives(self, call: Call, result: Any) -> bool:
        return same(call, self.answer(call), result)

    def run(self, call: Call, coins: Coins) -> Any:
        if self.body is None and self.op in (*DETERMINISTIC, TEST):
            return answer(call)
        return (self.body or run)(call, self.bend(coins, call.f.n) if self.bend else coins)

    def law(self, call: Call) -> Law[Any]:
        law = models.law(self.before(call), self.bend)
        return models.mapped(law, lambda result: models.outcome(call, self.after(call, result)))

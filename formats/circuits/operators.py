"""What the operators and functions of a formula mean."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from .network import Builder, Literal

Meaning = Callable[..., Literal]  # of a builder and the operands


class Apply(NamedTuple):
    meaning: Meaning
    arity: int


class Function(NamedTuple):
    meaning: Meaning
    arity: int | None = None  # or any
    counts: bool = False  # the last argument is a whole number


Step = str | int | Apply  # of a formula in postfix order: a name, a constant or count, an operator


def negation(meaning: Meaning) -> Meaning:
    return lambda builder, *terms: meaning(builder, *terms) ^ 1


def all_of(builder: Builder, *terms: Literal) -> Literal:
    return builder.all(terms)


def any_of(builder: Builder, *terms: Literal) -> Literal:
    return builder.any(terms)


def parity(builder: Builder, first: Literal, *rest: Literal) -> Literal:
    for term in rest:
        first = builder.differ(first, term)
    return first


def all_equal(builder: Builder, *terms: Literal) -> Literal:
    return builder.either(builder.all(terms), builder.any(terms) ^ 1)


def _more_than(builder: Builder, *terms_and_count: int) -> Literal:
    *terms, count = terms_and_count
    return builder.at_least(count + 1, terms)


def _fewer_than(builder: Builder, *terms_and_count: int) -> Literal:
    *terms, count = terms_and_count
    return builder.at_least(count, terms) ^ 1


def _exactly(builder: Builder, *terms_and_count: int) -> Literal:
    over, under = _more_than(builder, *terms_and_count), _fewer_than(builder, *terms_and_count)
    return builder.either(over, under) ^ 1


def implies(builder: Builder, a: Literal, b: Literal) -> Literal:
    return builder.either(a ^ 1, b)


def choose(builder: Builder, condition: Literal, then: Literal, otherwise: Literal) -> Literal:
    return builder.either(builder.both(condition, then), builder.both(condition ^ 1, otherwise))


opposite, even = negation(lambda _, a: a), negation(parity)
PRIMES = (
    "'",
    "′",
    "’",
)  # NOT, after its term; a word processor makes the last of the first

BOOLNET_FUNCTIONS = {
    "all": Function(all_of),
    "any": Function(any_of),
    "maj": Function(lambda builder, *terms: _more_than(builder, *terms, len(terms) // 2)),
    "sumgt": Function(_more_than, counts=True),
    "sumlt": Function(_fewer_than, counts=True),
    "sumis": Function(_exactly, counts=True),
}
SYMPY_AND_PYEDA_FUNCTIONS = {
    "not": Function(opposite, 1),
    "and": Function(all_of),
    "or": Function(any_of),
    "xor": Function(parity),
    "nand": Function(negation(all_of)),
    "nor": Function(negation(any_of)),
    "xnor": Function(even),
    "implies": Function(implies, 2),
    "ite": Function(choose, 3),
    "equivalent": Function(all_equal),
    "equal": Function(all_equal),
    "unequal": Function(negation(all_equal)),
    "majority": BOOLNET_FUNCTIONS["maj"],
    "onehot": Function(lambda builder, *terms: _exactly(builder, *terms, 1)),
    "onehot0": Function(lambda builder, *terms: _fewer_than(builder, *terms, 2)),
}


def names_in(steps: Iterable[Step]) -> set[str]:
    return {step for step in steps if isinstance(step, str)}


def build(builder: Builder, steps: Iterable[Step], inputs: Mapping[str, Literal]) -> Literal:
    stack: list[Literal] = []
    for step in steps:
        if isinstance(step, Apply):
            stack[-step.arity :] = [step.meaning(builder, *stack[-step.arity :])]
        else:
            stack.append(inputs[step] if isinstance(step, str) else step)
    return stack[0]

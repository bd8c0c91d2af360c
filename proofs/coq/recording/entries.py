"""What the record says of each theorem and each definition."""

import os
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from ..printer import Printer
from ..record import FOLDER, PERMITTED_AXIOMS, Definition, Theorem, reached, statement_number
from . import Unrecordable
from .asking import Checked, checked, declarations
from .compiled import Sentence, Source
from .ranges import least_n
from .terms import Call, Term, constants, opened

TYPES = "Generated/Types.v"

Found = dict[str, tuple[Source, Sentence]]


@contextmanager
def _about(source: Source, sentence: Sentence) -> Iterator[None]:
    try:
        yield
    except Unrecordable as error:
        line = source.text[: source.text.index(sentence.text)].count("\n") + 1
        raise Unrecordable(f"{source.path}:{line}: {sentence.name}: {error}") from None


def _short(name: str) -> str:
    return name.rpartition(".")[2]


def _uses(name: str, mentions: Mapping[str, set[str]]) -> list[str]:
    """The other statements that a proof reaches, and not those that it reaches through them."""
    own = (None, statement_number(_short(name)))

    def step(constant: str) -> list[str]:
        return (
            sorted(mentions.get(constant, ())) if statement_number(_short(constant)) in own else []
        )

    numbers = {statement_number(_short(constant)) for constant in reached([name], step)}
    return sorted(number for number in numbers if number and number not in own)


class Entries:
    """The theorems are those of the files at the top, and the definitions all the trusted ones."""

    def __init__(self, folder: Path, sources: list[Source]) -> None:
        self.folder, self.sources = folder, sources
        everything = {f"{x.module}.{s.name}": (x, s) for x in sources for s in x.sentences()}
        self.stated: Found = {
            name: (x, s)
            for name, (x, s) in everything.items()
            if s.keyword == "Theorem" and "/" not in x.path
        }
        self.defined: Found = {name: (x, s) for name, (x, s) in everything.items() if x.is_trusted}
        for name, count in Counter(map(_short, self.stated | self.defined)).items():
            if count > 1:
                raise Unrecordable(f"two theorems or definitions are called {name}")
        self.written = [x for x in self.defined if not re.search(r"\.Generated\.|Prelude\.eq_", x)]
        records = [x for x, (source, _) in self.defined.items() if source.path == TYPES]
        typed = [*self.stated, *self.defined]
        typed += [x for source in sources if source.path == TYPES for x in source.fields]
        self.known = declarations(folder, sources, typed, [*self.written, *records])
        self.printer = Printer(self.known)
        self.mentions = {name: used for x in sources for name, used in x.mentions.items()}
        self.examples = {
            proof.removesuffix("_example"): source
            for source in sources
            if source.path.startswith("Examples/")
            for proof in source.proofs
        }

    def _is_print(self, term: Term) -> bool:
        return (
            isinstance(term, Call)
            and term.head in self.defined
            and not term.arguments
            and statement_number(term.name, exactly=True) is not None
        )

    def _code(self, term: Term | None) -> list[str]:
        named = (self.defined[x][0] for x in (constants(term) if term else ()) if x in self.defined)
        return sorted({path for source in named for path in source.follows})

    def _members(self, name: str) -> list[str]:
        fields = set(map(_short, self.defined[name][0].fields))
        made = self.known[name].constructors
        inside = (x.name for _, type in made for x in opened("forall", type)[0] if x.name in fields)
        return [*(_short(constructor) for constructor, _ in made), *inside]

    def _example(self, name: str) -> str | None:
        return f"{self.examples[name].module}.{name}_example" if name in self.examples else None

    def _theorem(self, name: str, answer: Checked) -> Theorem:
        (source, sentence), claim = self.stated[name], self.known[name].type
        trusted = {x.module for x in self.sources if x.is_trusted}
        if beyond := [x for x in constants(claim) if x.rpartition(".")[0] not in trusted]:
            raise Unrecordable(f"its statement mentions {beyond[0]}, which is not in Definitions/")
        if assumed := sorted(set(answer.axioms) - PERMITTED_AXIOMS):
            raise Unrecordable(f"a proof of its file assumes {', '.join(assumed)}")
        if not sentence.title:
            raise Unrecordable("it has no comment above it")
        denied = (
            claim.arguments[0] if isinstance(claim, Call) and claim.name == "Logic.not" else None
        )
        return Theorem(
            id=sentence.name,
            file=FOLDER + source.path,
            title=self.printer.prose(sentence.title, source.path),
            statement=answer.statement,
            text=self.printer.claim(claim, source.path),
            code=self._code(claim),
            axioms=answer.axioms,
            uses=_uses(name, self.mentions),
            proves=constants(claim)[0] if self._is_print(claim) else None,
            refutes=constants(denied)[0] if denied and self._is_print(denied) else None,
            least_n=least_n(claim, self.known) if answer.is_met else None,
            example=self._example(sentence.name) if answer.is_met else None,
        )

    def theorems(self) -> Iterator[Theorem]:
        def ask(source: Source) -> dict[str, Checked]:
            names = [s.name for x, s in self.stated.values() if x is source]
            return checked(self.folder, source, {name: self._example(name) for name in names})

        top = {source.path: source for source, _ in self.stated.values()}
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            answers = dict(zip(top, pool.map(ask, top.values()), strict=True))
        for name, (source, sentence) in self.stated.items():
            with _about(source, sentence):
                yield self._theorem(name, answers[source.path][sentence.name])

    def definitions(self) -> Iterator[Definition]:
        for name in self.written:
            source, sentence = self.defined[name]
            body = self.known[name].body
            with _about(source, sentence):
                if not sentence.title and source.path.startswith(("Definitions/", "Printed/")):
                    raise Unrecordable("it has no comment above it")
                yield Definition(
                    id=sentence.name,
                    file=FOLDER + source.path,
                    title=self.printer.prose(sentence.title, source.path),
                    statement=sentence.text,
                    text=self.printer.definition(name, source.path),
                    code=source.follows or self._code(body),
                    members=self._members(name),
                    same_as=_short(constants(body)[0]) if body and self._is_print(body) else None,
                )

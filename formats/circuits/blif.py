"""A combinational BLIF file: its top model, with the subcircuits put in their places."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from .blif_models import Cover, Instance, Model, read_models
from .circuit import Circuit, of_network
from .limits import MAX_GATES, require_at_most
from .lines import LineError, Place, quoted
from .network import Builder
from .ordering import operands_first

_Net = tuple[int, str]  # the number of an instance, 0 for the top, and a name in its model
_Gates = dict[_Net, tuple[Cover, list[_Net]]]
_YOSYS_CONSTANTS = {"$false": Cover(0, []), "$true": Cover(0, [], [""]), "$undef": Cover(0, [])}


def _listed(names: Sequence[str]) -> str:
    more = f" and {len(names) - 3} more" if len(names) > 3 else ""
    return ", ".join(map(quoted, names[:3])) + more


def _flattened_into(model: Model, others: Sequence[Model]) -> set[str]:
    """Yosys's `flatten` keeps the submodules, and calls the port p of an instance u `u.p`."""
    ports = defaultdict(set)
    for net in {net for name, cover in model.covers.items() for net in (name, *cover.operands)}:
        instance, _, port = net.rpartition(".")
        if instance:
            ports[instance].add(port)
    kinds = {frozenset(found) for found in ports.values()}
    inner = (other for other in others if other is not model and other.inputs) if kinds else ()
    return {other.name for other in inner if any(kind.issuperset(other.inputs) for kind in kinds)}


def _top(models: Sequence[Model], by_yosys: bool) -> tuple[Model, list[str]]:
    """The first that no other uses. Yosys keeps no order, so there one that uses others leads."""
    used = {instance.model for model in models for instance in model.instances}
    roots = [model for model in models if model.name not in used] or [models[0]]
    if len(roots) == 1:
        return roots[0], []
    top = roots[0]
    if by_yosys or top is not models[0]:
        nesting = (m for m in roots if m.instances or (by_yosys and _flattened_into(m, roots)))
        top = next(nesting, top)
    rest = _listed([model.name for model in roots if model is not top])
    which = "first model" if top is models[0] else "model"
    return top, [f"the {which}, {quoted(top.name)}, is taken for the top, and not {rest}"]


def _model_of(instance: Instance, library: Mapping[str, list[Model]]) -> Model:
    name, found = quoted(instance.model), library.get(instance.model, [])
    if len(found) == 1:
        return found[0]
    if found:
        raise LineError(instance.line, f"{len(found)} models have the name {name}")
    is_cell = instance.model.startswith("$")
    advice = "; in Yosys, run synth, and then write_blif without -icells" if is_cell else ""
    raise LineError(instance.line, f".subckt: the model {name} is not in this file{advice}")


def _used(top: Model, library: Mapping[str, list[Model]]) -> list[Model]:
    """The models under the top. They are sound, none contains itself, and the whole fits."""
    found, stack = {top.name: top}, [top]
    while stack:
        if (model := stack.pop()).error:
            raise model.error
        for instance in model.instances:
            inner = _model_of(instance, library)
            if inner.name not in found:
                stack.append(found.setdefault(inner.name, inner))
    uses = {
        name: (
            model.instances[0].line if model.instances else 0,
            [i.model for i in model.instances],
        )
        for name, model in found.items()
    }
    sizes: dict[str, int] = {}
    for name in operands_first(uses, (), lambda name: f"the model {quoted(name)}"):
        model = found[name]
        inside = sum(len(i.ports) + sizes[i.model] for i in model.instances)
        own = sum(1 + len(c.rows) * len(c.operands) // 32 for c in model.covers.values())
        sizes[name] = 1 + len(model.outputs) + own + inside
        if inside:
            require_at_most(MAX_GATES, sizes[name], "gates and ports in the flattened circuit")
    return list(found.values())


def _wires(instance: Instance, model: Model, outer: int, inner: int) -> Iterator[tuple[_Net, _Net]]:
    """Each port, from the net that drives it to the net that it drives."""
    outputs = {name for name, _ in model.outputs}
    for port, net in instance.ports.items():
        if port in model.inputs:
            yield (outer, net), (inner, port)
        elif port in outputs:
            yield (inner, port), (outer, net)
        else:
            raise LineError(instance.line, f"{quoted(model.name)} has no port {quoted(port)}")


def _flatten(top: Model, library: Mapping[str, list[Model]]) -> _Gates:
    gates: _Gates = {}
    placed = [top]
    for scope, model in enumerate(placed):  # which grows
        for name, cover in model.covers.items():
            gates[scope, name] = cover, [(scope, operand) for operand in cover.operands]
        for instance in model.instances:
            placed.append(_model_of(instance, library))
            buffer = Cover(instance.line, [], ["1"])
            for source, sink in _wires(instance, placed[-1], scope, len(placed) - 1):
                if sink in gates or (sink[0] == scope and sink[1] in model.inputs):
                    raise LineError(instance.line, f"{quoted(sink[1])} is already defined")
                gates[sink] = buffer, [source]
    return gates


def _live(gates: _Gates, top: Model) -> _Gates:
    """What the outputs read. Yosys leaves other nets undriven, and may omit its constants."""
    seen, stack = set(), [(0, name) for name, _ in top.outputs]
    while stack:
        if (net := stack.pop()) not in seen:
            seen.add(net)
            scope, name = net
            if name in _YOSYS_CONSTANTS and not (scope == 0 and name in top.inputs):
                gates.setdefault(net, (_YOSYS_CONSTANTS[name], []))
            stack += gates[net][1] if net in gates else []
    return {net: gate for net, gate in gates.items() if net in seen}


def read_blif(text: str) -> Circuit:
    models, notes = read_models(text)
    library = defaultdict(list)
    for model in models:
        library[model.name].append(model)
    top, doubts = _top(models, "Generated by Yosys" in text[:200])
    notes += doubts + [note for model in _used(top, library) for note in model.notes]
    gates = _live(_flatten(top, library), top)

    builder = Builder(len(top.inputs))
    literals = {(0, name): a for name, a in zip(top.inputs, builder.inputs, strict=True)}
    undefined: set[_Net] = set()
    reads = {net: (cover.line, operands) for net, (cover, operands) in gates.items()}
    for net in operands_first(reads, set(literals), lambda net: quoted(net[1])):
        cover, operands = gates[net]
        with Place(cover.line):
            on_rows = builder.cover(cover.rows, [literals[operand] for operand in operands])
        literals[net] = on_rows ^ (cover.value == "0")
        if (net[1] == "$undef" and not cover.rows) or not undefined.isdisjoint(operands):
            undefined.add(net)
    for name, line in top.outputs:
        if (0, name) not in literals:
            raise LineError(line, f"the output {quoted(name)} is never defined")
    if readers := [name for name, _ in top.outputs if (0, name) in undefined]:
        notes.append(f"Yosys's undefined value, $undef, is read as 0; it feeds {_listed(readers)}")
    outputs = [(name, literals[0, name]) for name, _ in top.outputs]
    return of_network(builder.network(), top.inputs, outputs, notes)

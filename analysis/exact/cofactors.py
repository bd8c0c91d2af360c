"""The edges along one variable, as a network of their own.

With the variable fixed at 0 and at 1, constants fold and all that does not read it is built once.
A solver that is given two whole copies has to find both facts out.
"""

from ...formats.circuits.network import FALSE, TRUE, Builder, Literal, Network
from ...reference.cube import Variable


def rising_edges(network: Network, literal: Literal, i: Variable) -> tuple[Network, Literal]:
    """A literal that is true exactly at the upper ends of the edges along i on which this rises."""
    builder, ends = Builder(network.n), []
    for value in (FALSE, TRUE):
        nodes = [FALSE, *builder.inputs]
        nodes[i] = value
        for a, b in network.gates:
            nodes.append(builder.both(nodes[a >> 1] ^ a & 1, nodes[b >> 1] ^ b & 1))
        ends.append(nodes[literal >> 1] ^ literal & 1)
    rises = builder.all([ends[0] ^ 1, ends[1], builder.inputs[i - 1]])
    return builder.network(), rises


def first_readers(network: Network) -> dict[int, int]:
    """For each node, the first gate that reads it. No earlier gate can depend on it."""
    return {a >> 1: k for k, gate in reversed(list(enumerate(network.gates))) for a in gate}

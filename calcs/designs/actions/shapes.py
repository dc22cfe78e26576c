"""What the actions share in describing a load that is not uniform."""

from calcs.designs.beam.layout import Places
from calcs.designs.beam.loadings import Shape
from calcs.engine.design import Ref, Scope
from calcs.engine.words import phrase
from clauses.core import Symbol
from clauses.mechanics import load_shapes


def of_shape(shape: Shape, symbol: Symbol) -> Ref:
    ref = shape.scope.find(symbol)
    assert ref
    return ref


def mirrored(table: Scope, shape: Shape, places: Places) -> Shape:
    """The same spread load, measured from the right end."""
    name = f"{shape.name}_right"
    if name not in table.children:
        row = table.child(name, label=phrase("{load}, from the right end", load=shape.scope.label), minor=True)
        ends = (load_shapes.x_1, load_shapes.x_2, load_shapes.r_k)
        row.use(load_shapes.MIRRORED, X_end=places.end, **{f"{each.name}_l": of_shape(shape, each) for each in ends})
        row.let({load_shapes.p_1: of_shape(shape, load_shapes.p_2), load_shapes.p_2: of_shape(shape, load_shapes.p_1)})
    return Shape(name, table.children[name], "spread")

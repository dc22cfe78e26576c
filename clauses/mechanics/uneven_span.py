"""One span or overhang under a uniform load q and any others, by Macaulay's brackets: max(x - a, 0) and its powers.

The signs are those of `continuous_beam`. Spread loads are the rows of a_i, and concentrated ones those of c_i.
"""

from clauses.core import NOT_NEGATIVE, Clause, Root, Symbol, Topic, each
from clauses.en1993_1_1.material import E
from clauses.mechanics import load_shapes as shapes
from clauses.mechanics.continuous_beam import REF, M, M_a, M_b, M_span, T_a, T_b, V, V_a, V_b, q, w, x, xi
from clauses.mechanics.simple_span import I_ser, L

SPREAD_ROWS = [each(symbol) for symbol in (shapes.a, shapes.b, shapes.p_a, shapes.p_b, shapes.r)]
POINT_ROWS = [each(symbol) for symbol in (shapes.c, shapes.P)]
_MOMENTS = [each(symbol) for symbol in shapes.MOMENTS]
_LOADS = [q, L, *SPREAD_ROWS, *POINT_ROWS]

W = Symbol("W", "kN/m", "Total load on the span")
V_s = Symbol("V_s", "kN/m", "Shear force at the left end, on simple supports")
TERMS = Topic(
    Clause(REF, W, "q*L + sum(S_0_i)"),
    Clause(REF, V_s, "q*L/2 + sum(S_0_i - S_1_i/L)"),
    Clause(REF, T_a, "q*L**3/4 + sum(2*L*S_1_i - 3*S_2_i + S_3_i/L)"),
    Clause(REF, T_b, "q*L**3/4 + sum(L*S_1_i - S_3_i/L)"),
    needs=[q, L, *_MOMENTS],
)

M_o = Symbol("M_o", "kN*m/m", "Moment at the root of the overhang")
D_o = Symbol("D_o", "kN*m**2", "Deflection of the tip on a fixed root, times the stiffness")
OVERHANG_TERMS = {
    side: Topic(
        Clause(REF, W, "q*L + sum(S_0_i)"),
        Clause(REF, M_o, f"-q*L**2/2 - sum({moment})"),
        Clause(REF, D_o, f"q*L**4/8 + sum(({bending})/6)"),
        needs=[q, L, *_MOMENTS],
    )
    for side, moment, bending in (
        ("left", "L*S_0_i - S_1_i", "2*L**3*S_0_i - 3*L**2*S_1_i + S_3_i"),
        ("right", "S_1_i", "3*L*S_2_i - S_3_i"),
    )
}
OVERHANG_MOMENT = Topic(Clause(REF, M, "M_o"), needs=[M_o])
OVERHANG_SHEAR = {"left": Topic(Clause(REF, V_b, "-W"), needs=[W]), "right": Topic(Clause(REF, V_a, "W"), needs=[W])}


def _spread(at: str, power: int) -> str:
    """The spread loads left of a place, integrated `power` times."""
    first, second = {1: ("", "/2"), 2: ("/2", "/6"), 3: ("/6", "/24"), 4: ("/24", "/120")}[power]
    raised = f"**{power}" if power > 1 else ""
    start, end = (f"max({at} - {edge}_i, 0)" for edge in "ab")
    return (
        f"sum((p_a_i*{start}{raised} - p_b_i*{end}{raised}){first}"
        f" + r_i*({start}**{power + 1} - {end}**{power + 1}){second})"
    )


def _shear(at: str) -> str:
    # A formula has no step function, so the shear force drops over a tenth of a millimetre.
    return f"V_a - q*{at} - {_spread(at, 1)} - sum(P_i*min(max(({at} - c_i)/(0.1*mm), 0), 1))"


def _moment(at: str) -> str:
    return f"M_a + V_a*{at} - q*{at}**2/2 - {_spread(at, 2)} - sum(P_i*max({at} - c_i, 0))"


# The first of these vanishes where the shear force does, or at an end if the moment only rises towards it.
SPAN = {
    sense: Topic(
        Clause(REF, V_a, "V_s + (M_b - M_a)/L"),
        Clause(REF, V_b, "V_a - W"),
        Root(
            REF,
            x,
            f"min(max({shear}, -x*(kN/m**2)), (L - x)*(kN/m**2))",
            "kN/m",
            ("0", "L"),
            largest=f"{extreme}({_moment('x')}, 0)",
        ),
        Clause(REF, M_span, _moment("x")),
        needs=[W, V_s, M_a, M_b, *_LOADS],
    )
    for sense, shear, extreme in (("down", _shear("x"), "max"), ("up", f"-({_shear('x')})", "min"))
}

u = Symbol("u", "m", "Place of the section in its span", NOT_NEGATIVE, written="x")
SECTION = Topic(Clause(REF, M, _moment("u")), Clause(REF, V, _shear("u")), needs=[u, M_a, V_a, *_LOADS])

_AT = "(xi*L)"
_END_SLOPE = "(L*(M_a/3 + M_b/6) + T_a/6)"
_SHAPE = (
    f"{_END_SLOPE}*{_AT} - M_a*{_AT}**2/2 - V_a*{_AT}**3/6 + q*{_AT}**4/24"
    f" + {_spread(_AT, 4)} + sum(P_i*max({_AT} - c_i, 0)**3/6)"
)
_SLOPE = (
    f"{_END_SLOPE} - M_a*{_AT} - V_a*{_AT}**2/2 + q*{_AT}**3/6 + {_spread(_AT, 3)} + sum(P_i*max({_AT} - c_i, 0)**2/2)"
)
DEFLECTION = Topic(
    Root(REF, xi, _SLOPE, "kN*m", ("0", "1"), largest=_SHAPE),
    Clause(REF, w, f"({_SHAPE})/(E*I_ser)"),
    needs=[M_a, M_b, V_a, T_a, E, I_ser, *_LOADS],
)

# T_a, M_a and M_b are those of the span behind the overhang, with a at the overhang.
a_o = Symbol("a_o", "m", "Overhang", written="a")
TIP_DEFLECTION = Topic(
    Clause(REF, w, "(D_o - a_o*(T_a/6 + L*(M_a/3 + M_b/6)))/(E*I_ser)"), needs=[D_o, a_o, T_a, L, M_a, M_b, E, I_ser]
)

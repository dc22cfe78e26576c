"""Each line of a side calculation is true as printed."""

import math

import numpy
import pint
import pytest

import clausier as api

u = pint.get_application_registry()
VARIABLES = {"u": u, "math": math, "np": numpy, "L": 6 * u.m, "b": 1150 * u.mm, "I": 18 * u.cm**4, "m": 2}


@pytest.mark.parametrize(
    ("working", "line"),
    [
        ("n = round(L/b)", "n = round(L / b) = 5"),
        ("n = np.floor(L/b)", "n = floor(L / b) = 5"),
        ("n = L/b", "n = L / b = 5.217"),
        ("n = math.ceil(4.2/0.6)", "n = ceil(4.2 / 0.6) = 7"),
        ("n = 0.7//0.1", "n = 0.7 // 0.1 = 7"),
        ("J = 2*I", "J = 2 * I = 36 cm4"),
        ("W = (I/b).to('mm**3')", "W = I / b = 156.5 mm3"),
        ("v = (L/(2*u.s)).to('km/h')", "v = L / (2 * s) = 10.8 km/h"),
        ("c = L.to('mm') + b", "c = L + b = 7150 mm"),
        ("c = round(b.to('m'))", "c = round(b.to('m')) = 1 m"),
        ("c = L.to('mm').magnitude/100", "c = L.to('mm').magnitude / 100 = 60"),
        ("c = m*3*u.m", "c = m * 3 * u.m = 6 m"),
        ("c = (90*u.deg*m).to('rad')", "c = 90 * deg * m = 3.142 rad"),
    ],
)
def test_a_line(working, line):
    case = api.example("corrugated-wall").with_aside("A", working, VARIABLES)
    assert case.inputs["aside.1.lines"][-1] == line
    assert "A" in repr(case.run().note())


def test_an_input_keeps_its_unit():
    case = api.Case("custom", inputs={"I": VARIABLES["I"]}).with_aside("A", "J = I", VARIABLES)
    assert (case.inputs["inputs.I"], case.inputs["aside.1.lines"][0]) == ("18 cm4", "I = 18 cm4")

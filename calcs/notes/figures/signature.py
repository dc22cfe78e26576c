"""A signature curve on logarithmic axes, with the buckled shape of each mode beside it."""

import math
from collections.abc import Callable, Sequence

from calcs.engine.trace import Step
from calcs.engine.words import Words, phrase
from calcs.notes.document import Colour, Point
from calcs.notes.figures.canvas import Canvas
from calcs.notes.figures.ticks import logarithmic_ticks

_WIDTH, _HEIGHT = 72.0, 50.0
_PANEL, _SHAPE = 40.0, (26.0, 32.0)  # the room for a mode with its values, and for its shape alone
_MOVEMENT = 0.12  # of the section's size
_MODES: dict[str, tuple[Words, Colour]] = {"l": (phrase("local"), "good"), "d": (phrase("distortional"), "bad")}


def draw(canvas: Canvas) -> None:
    _find_modes(canvas)
    modes = [mode for mode in _MODES if f"L_cr_{mode}" in canvas.steps]
    if not modes:
        return
    # The modes share one curve, unless one of them is found on a restrained model.
    curves = list(dict.fromkeys(_curve(canvas.steps[f"L_cr_{mode}"]) for mode in modes))
    lengths, stresses = zip(*(point for curve in curves for point in curve), strict=True)
    marked = [canvas.si(role) / 1e6 for role in canvas.steps if role.startswith("sigma")]
    at = _axes(canvas, lengths, [*marked, *stresses])
    for curve in reversed(curves):
        canvas.line([at(*point) for point in curve], "accent" if curve is curves[0] else _MODES["d"][1], 0.35)
    for place, mode in enumerate(modes):
        name, colour = _MODES[mode]
        x, y = at(canvas.mm(f"L_cr_{mode}"), canvas.si(f"sigma_cr_{mode}") / 1e6)
        canvas.area([(x - 0.9, y), (x, y + 0.9), (x + 0.9, y), (x, y - 0.9)], colour)
        if f"sigma_f_{mode}" in canvas.steps:
            level = at(1, canvas.si(f"sigma_f_{mode}") / 1e6)[1]
            canvas.line([(max(x - 6, 0), level), (min(x + 6, _WIDTH), level)], colour, 0.25, True)
        middle = _WIDTH + 3 + _PANEL * (place + 0.5)
        canvas.text((middle, _HEIGHT + 4.5), (canvas.maths.language.sentence(name),))
        _buckled(canvas, canvas.steps[f"sigma_cr_{mode}"], (middle, _HEIGHT - _SHAPE[1] / 2 - 2), colour)
        for row, role in enumerate((f"L_cr_{mode}", f"sigma_cr_{mode}", f"sigma_f_{mode}")):
            canvas.value((middle, 7 - 4.5 * row), role)
    if "sigma_f_l" in canvas.steps:
        canvas.key((_WIDTH + 8, -7.5), [(phrase("by the formulas"), "muted", 0.25, True)])


def _curve(length: Step) -> tuple[Point, ...]:
    """In mm and MPa."""
    return tuple((1e3 * x, y / 1e6) for x, y in zip(length.series["lengths"], length.series["stresses"], strict=True))


def _find_modes(canvas: Canvas) -> None:
    """The figure names one stress. The other is drawn too if the calculation needed it."""
    steps = canvas.maths.trace.by_id
    for scope in {step.scope for role, step in canvas.steps.items() if role.startswith("sigma_cr")}:
        for mode in _MODES:
            stress = steps.get(f"{scope}.sigma_cr_{mode}")
            if stress and stress.series:
                canvas.steps |= {stress.name: stress, f"L_cr_{mode}": steps[stress.uses[f"L_cr_{mode}"]]}


def _axes(canvas: Canvas, lengths: Sequence[float], stresses: Sequence[float]) -> Callable[[float, float], Point]:
    xs, ys, language = logarithmic_ticks(lengths), logarithmic_ticks(stresses), canvas.maths.language

    def at(x: float, y: float) -> Point:
        return _WIDTH * math.log(x / xs[0], xs[-1] / xs[0]), _HEIGHT * math.log(y / ys[0], ys[-1] / ys[0])

    for x in xs:
        canvas.line([at(x, ys[0]), at(x, ys[-1])], "rule", 0.1)
        canvas.text((at(x, 1)[0], -3), (language.number(f"{x:.10g}"),))
    for y in ys:
        canvas.line([at(xs[0], y), at(xs[-1], y)], "rule", 0.1)
        canvas.text((-1.5, at(1, y)[1]), (language.number(f"{y:.10g}"),), "right")
    canvas.line([(0, _HEIGHT), (0, 0), (_WIDTH, 0)], "muted", 0.2)
    canvas.text((_WIDTH / 2, -7.5), (language.say(phrase("Half-wavelength, mm")),))
    canvas.text((-6, _HEIGHT + 4.5), (language.say(phrase("Buckling stress, MPa")),), "left")
    return at


def _buckled(canvas: Canvas, stress: Step, centre: Point, colour: Colour) -> None:
    ys, zs, dy, dz = (stress.series[name] for name in ("y", "z", "dy", "dz"))
    width, height = max(ys) - min(ys), max(zs) - min(zs)
    movement = _MOVEMENT * min(max(width, height), 2 * max(min(width, height), max(width, height) / 4))
    scale = min(_SHAPE[0] / (width + movement), _SHAPE[1] / (height + movement))
    left, bottom = centre[0] - scale * (min(ys) + width / 2), centre[1] - scale * (min(zs) + height / 2)
    for share, stroke, weight in ((0.0, None, 0.15), (movement, colour, 0.35)):
        moved = zip(ys, zs, dy, dz, strict=True)
        points = [(left + scale * (y + share * u), bottom + scale * (z + share * w)) for y, z, u, w in moved]
        canvas.line(points, stroke or "muted", weight)

"""The distortion of a hat, in which a compressed brim moves sideways with its web. No formula covers it (5.5.1(6))."""

from collections.abc import Iterator, Sequence

from calcs.designs.section.plates import Loss, Reduced, Stress, offsets
from calcs.engine.design import Binding, Ref, Scope
from calcs.engine.words import joined, phrase
from clauses.core import Topic
from clauses.en1993_1_3 import critical_stresses, distortion, sheet_bending
from clauses.mechanics import plate_strips

_FOOT = {"left_brim": "b", "left_web": "a", "right_web": "b", "right_brim": "a"}  # the end at which the two meet


def sways(stress: Stress) -> bool:
    """Only with its crown compressed are both brims stretched."""
    return stress.geometry.shape == "hat" and stress.direction != "y+"


def add_factor(stress: Stress) -> None:
    scope = stress.case.child("distortion", phrase("Distortional buckling"))
    scope.let({distortion.sigma_cr_s: stress.case["sigma_cr_d"]})
    scope.use(distortion.REDUCTION, distortion.AT_YIELD, sheet_bending.STIFFENER_RATIO)


def add_sway(plates: Sequence[Reduced], stress: Stress) -> tuple[list[Loss], list[Ref]]:
    """The strips that distortion thins in these plates, and its slenderness ratio.

    It thins all that is compressed and effective in a brim and its web. Taking the brim for an edge stiffener,
    with half of the web, would give up to 1.5 times the strength by the direct strength method.
    """
    scope = stress.case.children["distortion"]
    test = (plate_strips.THINNED, {"t_red": scope["t_red"]})
    losses = []
    for reduced in (each for each in plates if each.plate.name in _FOOT):
        plate, label = reduced.plate, joined(reduced.plate.label, phrase("thinned by distortion"))
        for number, (place, widths, t_red) in enumerate(_parts(reduced, stress, scope), 1):
            name = f"{plate.name}_sway{number}"
            losses.append(Loss(plate, name, label, place, {**offsets(plate), **widths}, reduced.scope, test, t_red))
    return losses, [scope["ratio"]]


def _parts(reduced: Reduced, stress: Stress, sway: Scope) -> Iterator[tuple[Topic, dict[str, Binding], Ref]]:
    """Where each part lies, the widths that place it, and the thickness that it keeps."""
    own, foot = reduced.scope, _FOOT[reduced.plate.name]
    top = "a" if foot == "b" else "b"
    yield plate_strips.AT_END[foot], {"w": own[reduced.kept[foot]]}, sway["t_red"]
    if reduced.plate.role == "web" and stress.direction == "y-":
        yield plate_strips.BESIDE_THE_AXIS[foot], {"w": own["b_e2"], "b_c": own["b_c"]}, sway["t_red"]
    elif reduced.plate.role == "web":
        yield plate_strips.AT_END[top], {"w": own[reduced.kept[top]]}, sway["t_red"]
    elif stress.annex_d:
        outer = sway.child(reduced.plate.name, label=reduced.plate.label).only_with(own)
        outer.use(critical_stresses.BEYOND_ANNEX_D, t_eff=own["t_red"])
        yield plate_strips.BETWEEN[foot], {f"w_{foot}_i": [own["w_a"]]}, outer["t_red"]

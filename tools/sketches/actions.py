"""A building, the loads on it, and its parts."""

from sketches.parts import channel, tilted, zed
from sketches.sketch import Sketch, between, polar

_SHADES = {"F": "tint", "J": "tint", "A": "tint", "G": "rule", "B": "wash", "H": "wash"}


def _gable(s, width, eaves, ridge):
    s.area([(0, 0), (0, eaves), (width / 2, ridge), (width, eaves), (width, 0)], "wash", "ink")


def _zones(s, *zones):
    for name, corner, opposite in zones:
        s.box(corner, opposite, _SHADES.get(name, "white"))
        s.say(between(corner, opposite), name)


def loads():
    s = Sketch("purlin", 172)
    s.panel((4, 167), "The building", (14, 130), "wind")
    _gable(s, 56, 16, 26)
    s.across((0, 0), (56, 0), -6, "`width` along the gable")
    s.upright((0, 0), (28, 26), -5, "`z`", "right")
    s.angle((0, 16), 16, 0, 19.7, "`pitch`")
    s.say((28, 6), '`"duopitch"`')
    s.origin = (100, 130)
    s.box((0, 0), (40, 20))
    for x in (0, 39):
        s.box((x, 20), (x + 1, 26), "ink")
    s.upright((0, 0), (0, 26), -5, "`z`", "right")
    s.upright((40, 20), (40, 26), 44, "`h_p`")
    s.say((20, 10), '`"flat"`, with a parapet')

    s.panel((4, 115), "Directions and signs", (0, 0))
    foot, top = (0, 0), (28, 10)
    captions = (
        ("`loads.g`", "per area of the slope"),
        ("`loads.q`, `snow.s`", "per area on plan"),
        ("`wind.w_pressure` > 0", "normal, inwards"),
        ("`wind.w_suction` < 0", "normal, outwards"),
    )
    for number, (keys, meaning) in enumerate(captions):
        s.origin = (8 + 39 * number, 91)
        s.line([foot, top], "ink", 0.8)
        s.say((14, -4), keys)
        s.say((14, -7.6), meaning, colour="muted")
    s.origin = (8, 92)
    s.spread(foot, top)
    s.spread((39, 11), (67, 11))
    s.origin = (86, 92)
    s.spread(foot, top, towards=-70.3)
    s.origin = (125, 92)
    s.spread(polar(foot, 5, 109.7), polar(top, 5, 109.7), towards=109.7)

    s.panel((4, 73), "Wind zones of a duopitch roof and its walls, in plan", (16, 26), "wind")
    _zones(s, ("F", (0, 0), (12, 5)), ("G", (12, 0), (44, 5)), ("F", (44, 0), (56, 5)), ("H", (0, 5), (56, 16)))
    _zones(s, ("J", (0, 16), (56, 21)), ("I", (0, 21), (56, 32)))
    s.line([(0, 16), (56, 16)], "ink", 0.5)
    s.force((28, -15), (28, -6))
    s.say((30, -13), "wind at 0°", "left", "bad")
    s.say((28, -3), "wall D")
    s.across((0, 32), (56, 32), 38, "`length` along the eaves")
    s.say((28, 34.6), "wall E")
    s.upright((0, 0), (0, 32), -3, "")
    s.say((-4, 16), "`width`", "right")
    for y, name in ((2.5, "A"), (13, "B"), (27, "C")):
        s.say((59, y), name)
    s.origin = (98, 26)
    _zones(s, ("F", (0, 0), (5, 8)), ("G", (0, 8), (5, 16)), ("G", (0, 16), (5, 24)), ("F", (0, 24), (5, 32)))
    for low in (0, 16):
        _zones(s, ("H", (5, low), (20, low + 16)), ("I", (20, low), (54, low + 16)))
    s.line([(0, 16), (54, 16)], "ink", 0.5)
    s.force((-15, 16), (-6, 16))
    s.say((-11, 20), "90°", colour="bad")
    for at, name in (((-3, 16), "D"), ((57, 16), "E"), ((3, -3), "A"), ((18, -3), "B"), ((42, -3), "C")):
        s.say(at, name)
    s.say((27, -13), "The thick line is the ridge.", colour="muted")
    return s


def drifts():
    s = Sketch("purlin", 104)
    s.panel((4, 99), "A parapet", (16, 72), "snow.parapet")
    s.area([(0, 0), (0, 11), (34, 4), (56, 4), (56, 0)], "tint", "muted")
    s.box((-2, -8), (0, 15))
    s.line([(0, 0), (56, 0)], "ink", 0.3)
    s.upright((-2, 0), (-2, 15), -6, "`h`", "right")
    s.line([(16, -1), (56, -1)], "accent", 1)
    s.across((0, -1), (16, -1), -8, "`distance`")
    s.say((38, -4.5), 'member, `at` = `"left"`')

    s.panel((86, 99), "A valley", (90, 70), "snow.valley")
    s.area([(0, 14), (30, 0), (60, 14), (60, 17), (30, 9), (0, 17)], "tint", "muted")
    s.line([(0, 14), (30, 0), (60, 14)], "ink", 0.5)
    s.line([(30, -1), (60, 13)], "accent", 1)
    s.say((54, 5), "member")
    s.across((30, -1), (60, 13), -7, "`b`")
    s.angle((30, 0), 17, 180, 155, "`pitch`", "right")

    s.panel((4, 53), "A step against a taller building", (24, 16), "snow.step")
    _gable(s, 44, 22, 30)
    s.area([(44, 8), (44, 19), (76, 11), (116, 11), (116, 8)], "tint", "muted")
    s.box((44, 0), (116, 8))
    s.upright((44, 8), (44, 22), 40, "`h`", "right")
    s.angle((0, 22), 13, 0, 20, "`pitch`")
    s.across((0, 0), (44, 0), -6, "`b_1`")
    s.across((44, 0), (116, 0), -6, "`b_2`")
    return s


def own_loads():
    s = Sketch("purlin", 56)
    s.panel((4, 51), "Places are measured along the member, from its left end", (12, 26), "load.NAME")
    s.line([(0, 0), (136, 0)], "ink", 0.8)
    for x in (12, 68, 136):
        s.support(x)
    s.force((34, 13), (34, 0.6))
    s.say((34, 16), "`point`, or `line` across the member")
    s.line([(80, 6), (122, 13)], "bad")
    for x in range(80, 123, 7):
        s.arrow((x, 6 + (x - 80) / 6), (x, 0.6), "bad")
    s.say((80, 10), "`patch` or `line`")
    s.say((122, 16), "`patch_end` or `line_end`")
    for x, level, name in ((34, -8, "`x`"), (80, -13, "`start`"), (122, -18, "`end`")):
        s.across((0, 0), (x, 0), level, name)
    return s


def project():
    s = Sketch("project", 138)
    s.panel((4, 133), "The parts of the example shed, in a section along the gable", (46, 70))
    s.line([(0, 0), (0, 28), (48, 42), (96, 28), (96, 0)], "rule", 2.4)
    s.notes(
        (54, 22),
        "The loads pass from the",
        "sheets to the purlins and",
        "rails, and so to the frames,",
        "which are not checked.",
    )
    s.spread((54, 47.8), (96, 35.5))
    s.say((84, 52), "snow, weight", colour="bad")
    s.spread((-7, 23), (-7, 30), towards=0)
    s.say((-13, 26.5), "wind", "right", "bad")
    eaves, ridge = (-3, 33.4), (48, 48.3)
    s.line([eaves, ridge, (99, 33.4)], "accent", 0.8)
    places = [between((0, 29.4), (45, 42.5), number / 4) for number in range(5)]
    for place in places:
        s.line(tilted(zed(4.4, 2, 1), place, 16.3), "ink", 0.45)
    s.line([(-6.2, 0), (-6.2, 30)], "accent", 0.8)
    for y in (3, 14, 25):
        s.line([(-1.3 - dy, y - dx) for dx, dy in channel(4.4, 2, 1)], "ink", 0.45)
    s.leader((20, 40.6), (12, 50), "`roof` sheet")
    s.leader((1, 35), (-6, 43), "`roof_screws`")
    s.leader((22, 38), (28, 28), "`inner` purlins")
    s.leader((-0.3, 31), (10, 22), "`edge` purlin")
    s.leader((-3, 14), (10, 12), "`rails`")
    s.leader((-6.6, 17), (-13, 17), "`wall` sheet")
    s.leader((-6.6, 2), (-13, 7), "`wall_screws`")
    s.across((0, 0), (96, 0), -6, "`wind.width`")
    s.upright((96, 0), ridge, 101, "`wind.z`")

    s.panel((4, 54), "What each part takes from the one before", (4, 10))
    s.box((0, 0), (24, 34))
    s.notes((3, 24), "shared by all:", "`site`", "`wind`", "`annex`")
    for y, names in ((21, ("`roof`", "`inner`, `edge`", "`roof_screws`")), (2, ("`wall`", "`rails`", "`wall_screws`"))):
        for x, name, taken in zip((42, 86, 130), names, ("loads", "profile, span,", "pull, shear,"), strict=True):
            s.box((x, y), (x + 23, y + 9), "tint")
            s.say((x + 11.5, y + 4.5), name)
            start = max(x - 21, 24)
            s.arrow((start, y + 4.5), (x, y + 4.5), "bad")
            s.say(((start + x) / 2, y + 7), taken, colour="bad")
        s.say((75.5, y + 2), "reaction", colour="bad")
        s.say((119.5, y + 2), "thickness", colour="bad")
    return s


SKETCHES = (loads, drifts, own_loads, project)

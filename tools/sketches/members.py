"""Members, beams and purlins."""

from sketches.parts import channel, on_bearings, pressure_and_suction, ribs, tilted, zed
from sketches.sketch import Sketch, between, polar


def _lipped_channel(s):
    """With its outside dimensions. Returns its shear centre."""
    s.steel(channel(36, 20, 8), 1.6, radius=2.4)
    s.circle((-11, 18), fill="white")
    s.upright((20, -0.8), (20, 36.8), 41, "`section.h`")
    s.across((-0.8, 0), (20.8, 0), -6.5, "`section.b`")
    s.upright((20, -0.8), (20, 8), 24, "`section.c`")
    return -11, 18


def member():
    s = Sketch("member", 152)
    s.panel((4, 147), "Section and axes", (36, 92))
    centre = _lipped_channel(s)
    s.axes((7, 18), "y", "z", length=14)
    s.circle((7, 18))
    s.force((-11, 48), (-11, 36.8))
    s.line([(-11, 36.8), (-1, 36.8)], "muted", 0.1)
    s.upright(centre, (-11, 36.8), -15, "`z_g` > 0", "right")
    s.notes((-32, 13), "shear centre")
    s.notes((-8, 47), "a load that points at the shear centre", colour="bad")

    s.panel((100, 147), "Positive moments", (106, 106), "loads")
    for left, name, side, zone in (
        (0, "`M_y_Ed`", "the top", [(0, 12), (0, 24), (14, 24), (14, 18)]),
        (30, "`M_z_Ed`", "the right", [(5, 24), (14, 24), (14, 18)]),
    ):
        s.origin = (106 + left, 108)
        s.line(channel(24, 14, 6), "ink", 0.5)
        s.line(zone, "bad", 1.2)
        s.say((7, -4), name)
        s.say((7, -8), "compresses")
        s.say((7, -11.6), side)
    s.line([(5, 0), (14, 0), (14, 6)], "bad", 1.2)

    s.panel((4, 77), "Lengths", (30, 54))
    s.box((0, 0), (100, 6), "tint")
    for x in (0, 50, 100):
        s.cross((x, 3))
    s.support(0)
    s.support(100)
    s.force((-14, 3), (-2, 3))
    s.force((114, 3), (102, 3))
    s.say((-15, 3), "`N_c_Ed`", "right")
    s.across((0, -3), (100, -3), -8, "`L`, and `L_y` for buckling about y")
    s.across((0, 6), (50, 6), 10, "`L_z`, `L_T`, `L_LT`")
    s.leader((51.5, 4.5), (58, 12), "held sideways and against twist")

    s.panel((4, 37), "A local force or a reaction", (30, 20))
    s.box((0, 0), (70, 9), "tint")
    s.box((14, -2), (28, 0))
    s.force((21, -12), (21, -2.3))
    s.say((23, -10), "`F_Ed`", "left")
    s.across((0, 0), (14, -2), -6.5, "`layout.c`", "right")
    s.across((14, -2), (28, -2), -4.5, "`s_s`", "left")
    s.say((-1, 5), "free end", "right", "muted")
    s.notes(
        (76, 6),
        "`N_c_Ed`, `N_t_Ed` and `F_Ed` are",
        "positive numbers. The signs of",
        "shear and torsion do not matter.",
    )
    return s


def joist():
    s = Sketch("beam", 132)
    s.panel((4, 127), "Where the load acts on the section", (35, 68))
    centre = _lipped_channel(s)
    s.force((10, 50), (10, 37))
    s.across(centre, (10, 37), 42, "`e`")
    s.upright(centre, (0, 36.8), -16, "`z_a` > 0", "right")
    s.notes((-32, 13), "shear centre")
    s.origin = (116, 68)
    s.steel(channel(36, 20, 8), 1.6, radius=2.4)
    for point, at, name in (
        ((10, 36.8), (14, 43), "top-flange"),
        ((0, 18), (8, 18), "web"),
        ((10, -0.8), (14, -6), "bottom-flange"),
        ((-11, 18), (-11, 43), ""),
    ):
        s.circle(point, fill="bad")
        s.leader(point, at, f'`"{name}"`' if name else "")
    s.say((-11, 45.5), '`"shear-centre"`')
    s.say((8, 53), "The choices of `layout.load_at`")

    s.panel((4, 55), "Spans and restraints", (6, 28), "layout")
    on_bearings(s, 6)
    pressure_and_suction(s, 7)
    for x in (0, 22, 50, 78, 106, 134):
        s.cross((x, 3))
    s.leader((50, 1), (46, -7), "`braces` = 1")
    s.say((-3, 9), "`braced_tips`", "left")
    s.across((106, 0), (134, -5), -9, "a segment")
    s.say((148, 22), "A cross is a place held sideways and against twist.", "right", "warn")
    return s


def purlin():
    s = Sketch("purlin", 186)
    s.panel((4, 181), "Section of the purlin", (36, 122))
    s.box((-24, 36.8), (36, 43))
    s.say((-14, 40), "sheeting", colour="muted")
    s.steel(zed(36, 20, 8), 1.6, radius=2.4)
    s.screw(10, 37, 4)
    s.force((0, 53), (0, 37))
    s.say((-1.5, 51), "gravity, positive", "right", "bad")
    s.force((10, 38.5), (10, 53))
    s.say((11.5, 51), "uplift, negative", "left", "bad")
    s.across((-0.8, 30), (10, 33), 23, "`sheeting.a`", "left")
    s.upright((-20, -0.8), (-20, 36.8), -26, "")
    s.say((-25, 20), "`section.h`", "left")
    s.across((-20.8, 0), (0.8, 0), -6.5, "`section.b`")
    s.upright((-20, -0.8), (-20, 8), -23, "")
    s.say((-18, 6), "`section.c`", "left")
    s.leader((20.8, 32), (25, 32), "top flange,")
    s.say((26, 28.4), "fastened", "left")
    s.leader((0.3, -0.2), (7, 4), "bottom flange, free")

    s.panel((88, 181), "Section of the sheeting", (88, 146), "sheeting")
    s.box((-2, -5.6), (64, -0.6), "tint")
    s.say((48, -3.1), "purlin", colour="muted")
    s.steel(ribs(2, 7, 3, 13, 12), 1)
    for x in (3.5, 29.5, 55.5):
        s.screw(x, 0.5, 3.5)
    s.across((10, 12), (36, 12), 17, "`b_R`")
    s.across((26, 0), (33, 0), -9, "`b_T`", "left")
    s.upright((59, 0), (49, 12), 62, "`h_w`")
    s.notes(
        (-2, -16),
        '`side` = `"positive"`: the narrow flange',
        "of the sheet is on the purlin.",
        '`fixed_at` = `"trough"`, `ribs` = `"every"`',
    )

    s.panel((4, 106), "Up the slope", (16, 68))
    foot, top = (0, 0), (124, 22)
    s.line([foot, top], "ink", 0.7)
    places = [between(foot, top, number / 4) for number in range(5)]
    for place in places:
        s.line(tilted(zed(6, 2.5, 1.2), polar(place, 6.6, -80), 10), "accent", 0.45)
    s.aligned(places[1], places[2], 4, "`layout.spacing`")
    s.aligned(foot, top, 14, "`sheeting.b_roof`")
    s.angle(places[2], 22, 0, 10, "")
    s.say((76, 8.5), "`layout.pitch`")
    s.say((6, -5), '`"edge"`', "left")
    s.say((37, 0), '`"inner"`', "left")

    s.panel((4, 53), "Spans, between the centres of the supports", (6, 28), "layout")
    s.box((0, 0), (148, 5), "tint")
    s.box((66, -0.6), (90, 5.6), "rule")
    for x, name in zip((22, 78, 148), "ABC", strict=True):
        s.support(x)
        s.say((x - 4, -3.5), name)
    for x in (22 + 56 / 3, 22 + 112 / 3, 78 + 70 / 3, 78 + 140 / 3):
        s.cross((x, 2.5))
    s.leader(polar((22 + 56 / 3, 2.5), 1.5, 80), (43, 12), "")
    s.say((43, 14), "`bars` = 2 anti-sag bars in each span")
    s.across((0, 0), (22, -3), -12, "")
    s.say((11, -15), "`overhang_left`")
    s.across((22, -3), (78, -3), -12, "`L`")
    s.across((78, -3), (148, -3), -12, "`L`")
    s.table = ""
    s.across((78, 5.6), (90, 5.6), 10, "`joint.reach` of a sleeve or an overlap", "left")
    return s


def spans():
    s = Sketch("purlin", 112)
    s.panel((4, 107), "Spans and signs", (10, 84), "layout")
    s.line([(0, 0), (140, 0)], "ink", 0.8)
    supports = (20, 54, 92, 122)
    for x, name in zip(supports, "ABCD", strict=True):
        s.support(x)
        s.say((x + 4, -3), name)
    names = ("`overhang_left`", "`L` span 1", "`L` span 2", "`L` span 3", "`overhang_right`")
    for left, right, name in zip((0, *supports), (*supports, 140), names, strict=True):
        s.across((left, -3), (right, -3), -8, "")
        s.say(((left + right) / 2, -11.5), name)
    s.spread((20, 1), (54, 1))
    s.say((37, 9), "positive load", colour="bad")
    s.turn((68, 6), 4, 250, 110)
    s.turn((80, 6), 4, -70, 70)
    s.say((74, 13), "positive moment: sagging", colour="bad")
    s.force((122, 1), (122, 10))
    s.say((122, 13), "positive reaction: bearing", colour="bad")

    s.panel((4, 61), "Patterns of the variable load, as the results name them", (0, 0))
    patterns = {"full load": (0, 1, 2), "load on AB + CD": (0, 2), "load on AB + BC": (0, 1)}
    for row, (name, loaded) in enumerate(patterns.items()):
        s.origin = (44, 45 - 15 * row)
        s.line([(0, 0), (102, 0)], "ink", 0.8)
        s.box((0, 0.6), (102, 2.2))
        for number, letter in enumerate("ABCD"):
            s.support(34 * number)
            s.say((34 * number + 4, -3), letter)
        for span in loaded:
            s.spread((34 * span, 2.4), (34 * span + 34, 2.4), 4)
        s.say((-5, 2), name, "right")
    s.say((-40, -8), "The grey band is the permanent load.", "left", "muted")
    return s


def diaphragm():
    s = Sketch("diaphragm", 130)
    s.panel((4, 125), "The plane of the skin", (28, 70))
    s.say((124, 55), '`system` = `"beam"`, `ribs` = `"across"`', "right")
    _skin(s, 96, 34, (0, 96))
    s.spread((0, 35), (96, 35))
    s.say((48, 43), "`loads.q_Ed`")
    s.across((0, -3), (96, -3), -9, "`diaphragm.span`")
    s.upright((96, 0), (96, 34), 101, "`diaphragm.depth`")
    s.line([(48, 0), (48, 34)], "ink", 0.3)
    for y in range(3, 34, 7):
        s.circle((48, y), 0.5)
        s.circle((1.8, y), 0.5)
    s.box((50, 9.4), (76, 17.6), "white")
    s.upright((48, 10), (48, 17), 52, "`e_s` on a seam")
    s.upright((0, 10), (0, 17), -4, "`e_p`", "right")
    s.leader((0, 28), (-4, 28), "braced end")
    s.leader((88, 34), (102, 39), "edge member")

    for left, name in ((8, "cantilever"), (58, "panel")):
        s.panel((left - 4, 50), "", (left + 2, 16))
        s.say((-6, 34), f'`"{name}"`', "left")
        _skin(s, 32, 16, (0,))
        s.across((0, -3), (32, 0), -7, "`span`")
    s.force((32, 27), (32, 17))
    s.say((30, 24), "`F_Ed`", "right")
    s.spread((-50, 17), (-18, 17))
    s.say((-34, 25), "`q_Ed`")

    s.panel((106, 50), "The seam of two trays", (108, 18))
    s.steel([(5, 18), (0, 18), (0, 0), (26, 0), (26, 18), (31, 18)], 0.9)
    s.steel([(32, 17), (27, 17), (27, 0), (46, 0)], 0.9)
    s.line([(23.5, 7), (30, 7)], "ink", 0.7)
    s.upright((34, 0), (30, 7), 35, "`e_u`")
    s.across((-0.4, 0), (26.4, 0), -7, "`b_u`")
    return s


def _skin(s, span, depth, braced):
    s.box((0, 0), (span, depth))
    for x in range(4, span, 4):
        s.line([(x, 0), (x, depth)], "rule")
    for y in (0, depth):
        s.line([(0, y), (span, y)], "accent", 0.7)
    for x in braced:
        s.line([(x, 0), (x, depth)], "ink", 0.9)
        s.support(x)


SKETCHES = (member, joist, purlin, spans, diaphragm)

"""Fasteners, welds and splices."""

from sketches.parts import ribs
from sketches.sketch import Sketch, arc


def connection():
    s = Sketch("connection", 118)
    s.panel((4, 113), "Section", (80, 84))
    s.box((-22, -4), (44, 0), "rule")
    s.box((-44, 0), (22, 1.8), "tint")
    s.box((-2, -14), (2, 1.8), "white")
    s.box((-8, 1.8), (8, 3), "white")
    s.box((-4, 3), (4, 6.5), "white")
    for y in (-6, -9, -12):
        s.line([(-2.8, y - 0.5), (2.8, y + 0.5)], "ink", 0.35)
    s.across((-8, 3), (8, 3), 10, "`d_w`", "left")
    s.across((-2, -14), (2, -14), -16.5, "`d`", "right")
    s.upright((3, -8.5), (3, -11.5), 7, "`s` pitch of the thread")
    s.force((0, 11), (0, 22))
    s.say((2, 20), "`F_t_Ed` pull on one fastener", "left")
    s.force((-45, 0.9), (-58, 0.9))
    s.force((45, -2), (58, -2))
    s.say((-54, -3.5), "`F_v_Ed` shear on one fastener")
    s.leader((-26, 1.8), (-30, 9), "`sheet.t_nom` the thinner part")
    s.leader((36, 0), (40, 7), "`support.t_nom`")

    s.panel((4, 58), "Plan, to the centres of the fasteners", (40, 16))
    s.box((14, -4), (92, 32), "rule")
    s.box((-6, 0), (66, 28), "tint")
    for centre in ((x, y) for x in (28, 50) for y in (7, 21)):
        s.circle(centre, 1.6, "white")
    s.across((28, 21), (50, 21), 35, "`p_1`")
    s.across((50, 21), (66, 28), 35, "`e_1`")
    s.upright((50, 7), (50, 21), 71, "`p_2`")
    s.upright((66, 0), (50, 7), 71, "`e_2`")
    s.upright((0, 0), (0, 28), 0, "`sheet.b`")
    s.force((-7, 14), (-20, 14))
    s.say((-16, 18), "`V_Ed` on all")
    s.notes((94, 18), "`n_f` = 4", "`n_across` = 2")
    return s


def welds_and_splice():
    s = Sketch("connection", 96)
    s.panel((4, 91), "Fillet welds", (14, 58))
    s.box((14, -5), (56, 23), "rule")
    s.box((0, 0), (42, 18), "tint")
    for weld in ([(18, -0.7), (40, -0.7)], [(18, 18.7), (40, 18.7)], [(42.7, 2), (42.7, 16)]):
        s.line(weld, "ink", 1.4)
    s.across((18, 19), (40, 19), 26, "`L_w_s`")
    s.upright((43, 2), (43, 16), 46, "`L_w_e`")
    s.upright((4, 0), (4, 18), 4, "`sheet.b`")
    s.force((-1, 9), (-10, 9))
    s.say((-6, 13), "`V_Ed`")

    s.panel((86, 91), "An elongated arc spot weld", (92, 56))
    s.box((0, 0), (56, 22), "tint")
    s.area([*arc((18, 11), 4, 90, 270), *arc((36, 11), 4, -90, 90)], "white", "ink")
    s.across((18, 11), (36, 11), 25, "`L_w`")
    s.across((36, 11), (56, 22), 25, "`e_1`")
    s.upright((18, 7), (18, 15), 11, "`d_w`", "right")
    s.upright((56, 0), (36, 11), 59, "`e_2`")

    s.panel((4, 44), "A splice in a compressed member", (24, 22), "splice")
    s.box((0, -5), (112, 5), "tint")
    s.line([(38, -5), (38, 5)], "ink", 0.4)
    for centre in ((x, y) for x in (32, 35, 41, 44) for y in (-3.4, 3.4)):
        s.circle(centre, 0.6)
    s.upright((44, -3.4), (44, 3.4), 50, "`z` between the two groups")
    s.across((0, 5), (38, 5), 9, "`a`")
    s.across((0, -5), (112, -5), -11, "`l` buckling length, between the points of contraflexure")
    s.force((-12, 0), (-1, 0))
    s.force((124, 0), (113, 0))
    s.say((-8, 4), "`N_Ed`")
    return s


def fixings():
    s = Sketch("trapezoidal-sheet", 92)
    s.panel((4, 87), "The choices of position", (8, 64), "fastener")
    s.box((-2, -4.6), (146, -0.6))
    s.steel(ribs(3, 20, 4, 13, 12))
    for x in (10, 46, 87, 97):
        s.screw(x, 0.6, 6.5)
    s.screw(112.5, 12.6, 18.5)
    for x, name in ((10, "centred"), (46, "quarter-point"), (88, "both-quarter-points")):
        s.say((x, -9), f'`"{name}"`')
    s.say((112.5, 16.5), '`"crest"`')

    s.panel((4, 44), "A fastener in every second rib", (8, 20), "fastener")
    s.box((-2, -4.6), (146, -0.6))
    s.steel(ribs(4, 10, 4, 15, 12))
    for x in (5, 71, 137):
        s.screw(x, 0.6, 6.5)
    s.across((5, -6), (71, -6), -11, "`spacing` width of sheet that one holds")
    s.force((71, 2), (71, 15))
    s.say((72.5, 16), "pull under uplift", "left", "bad")
    return s


SKETCHES = (connection, welds_and_splice, fixings)

"""Sheets, decks and liner trays."""

from sketches.parts import groove, on_bearings, pressure_and_suction, ribs
from sketches.sketch import Sketch, polar


def corrugated_sheet():
    s = Sketch("corrugated-sheet", 92)
    s.panel((4, 87), "Section, measured on the mid-line", (22, 66), "sheet")
    s.steel([(0, 0), (12, 12), (36, -12), (60, 12), (84, -12), (96, 0)], 1.4, radius=11)
    crest = 7.44
    s.across((12, crest), (60, crest), 12, "`p`")
    s.upright((60, crest), (84, -crest), 104, "`h`")
    s.circle((60, crest - 11), 0.4)
    s.arrow((60, crest - 11), polar((60, crest - 11), 11, 115))
    s.say((61, 1.5), "`R`")
    s.leader((23, 0), (14, -7), "`t_nom` or `t`")

    s.panel((4, 46), "One span", (6, 20), "layout")
    s.box((22, 0), (134, 2.5), "tint")
    s.support(22)
    s.support(134)
    s.across((22, -3), (134, -3), -9, "`L`")
    pressure_and_suction(s, 3.5)
    return s


def trapezoidal_sheet():
    s = Sketch("trapezoidal-sheet", 122)
    s.panel((4, 117), "Section, measured on the mid-line, to where the lines meet", (16, 72), "sheet")
    s.box((-4, -4.7), (124, -0.7))
    s.say((44, -2.7), "support", colour="muted")
    line = [(0, 0), (14, 0), (26, 24), (62, 24), (74, 0), (94, 0), (106, 24), (122, 24)]
    s.steel(line, 1.4, radius=6)
    s.line(line, "accent", 0.12)
    s.across((26, 24), (62, 24), 29, "`top_flange.b`")
    s.across((26, 24), (106, 24), 36, "`pitch`")
    s.across((74, 0), (94, 0), -8, "`bottom_flange.b`", "left")
    s.upright((122, 0), (122, 24), 129, "`h`")
    s.leader((27.4, 22), (34, 15), "`r` inner radius")
    s.leader((19, 12), (11, 17), "`t_nom` or `t`")
    s.angle((94, 0), 9, 0, 63.4, "θ")

    s.panel((4, 55), "Spans, between the centres of the supports", (6, 28), "layout")
    on_bearings(s)
    pressure_and_suction(s, 5)
    s.say((148, 19), "Sagging compresses the top flange.", "right", "muted")
    return s


def trapezoidal_stiffeners():
    s = Sketch("trapezoidal-sheet", 106)
    s.panel((4, 101), "Grooves in a flange", (22, 82), "sheet.top_flange.stiffeners")
    s.steel([(-5, -10), (0, 0), *groove(28, 22, 10, -7), *groove(72, 22, 10, -7), (100, 0), (105, -10)], 1)
    s.across((17, 0), (39, 0), 4, "`width`")
    s.across((23, -7), (33, -7), -11, "`flat`", "right")
    s.across((28, -7), (72, -7), -17, "`spacing`")
    s.upright((83, 0), (77, -7), 87, "`depth`")
    s.say((72, 4), "`count` = 2")

    s.panel((4, 56), "Folds in a web", (32, 9), "sheet.web.stiffeners")
    s.steel([(-10, 0), (0, 0), (2, 10), (11, 15), (13, 25), (22, 30), (24, 40), (36, 40)], 1)
    s.upright((-10, 0), (6.5, 12.5), -12, "`position`", "right")
    s.upright((6.5, 12.5), (17.5, 27.5), -12, "`spacing`", "right")
    s.upright((13, 25), (22, 30), 29, "`height`")
    s.across((2, 10), (11, 15), 5, "`width`", "left")

    s.panel((96, 56), "Holes", (108, 20), "sheet.perforation")
    for centre in ((0, 0), (16, 0), (32, 0), (8, 13.86), (24, 13.86)):
        s.circle(centre, 3.5, "white")
    s.line([(0, 0), (16, 0), (8, 13.86), (0, 0)], "muted", 0.1)
    s.across((0, 0), (16, 0), -9, "`a`")
    s.across((20.5, 13.86), (27.5, 13.86), 21, "`d`")
    return s


def tabulated_sheet():
    s = Sketch("tabulated-sheet", 150)
    s.panel((4, 145), "The few dimensions that a product has", (20, 117), "product")
    s.box((-4, -4.6), (116, -0.6))
    s.steel(ribs(2, 14, 6, 23, 14))
    s.across((20, 14), (69, 14), 19, "`pitch`")
    s.across((49, 0), (63, 0), -7.5, "`b` on the supports", "left")
    s.upright((112, 0), (92, 14), 122, "`h`")
    s.screw(7, 0.6)
    s.say((1, 5), '`"trough"`')
    s.screw(80, 14.6, 19)
    s.say((83, 18), '`"crest"`')

    s.panel((4, 102), "Spans, between the centres of the supports", (6, 78), "layout")
    on_bearings(s)
    pressure_and_suction(s, 5)

    s.panel((4, 53), "Where each tabulated value applies", (12, 24), "product.thickness.N")
    for left, sign, end, span, inner in (
        (0, -1, "`end`", "`down.M_span`", "`inner`"),
        (78, 1, "`up.R_end`", "`up.M_span`", "`up.M_c`"),
    ):
        moments = [(x, sign * 70 * (3 * x / 8 - x * x / 2)) for x in (n / 16 for n in range(17))]
        half = [(left + 29 * x, y) for x, y in moments]
        s.area([*half, *((2 * left + 58 - x, y) for x, y in reversed(half))], "wash", "muted")
        s.line([(left, 0), (left + 58, 0)], "ink", 0.6)
        for x in (left, left + 29, left + 58):
            s.support(x)
        s.spread((left, 16.5 + 2.5 * sign), (left + 58, 16.5 + 2.5 * sign), towards=90 * sign)
        s.say((left, -8.5), end)
        s.say((left + 47, 8 * sign), span)
        s.say((left + 29, -11 * sign), inner)
    s.say((68, -15.5), "Moments are drawn on the side in tension.", colour="muted")
    return s


def overseas_deck():
    s = Sketch("overseas-deck", 112)
    s.panel((4, 107), "Section", (8, 80), "deck")
    s.box((0, 12.6), (76, 17))
    s.say((52, 14.8), "insulation and waterproofing", colour="muted")
    s.steel([(0, 12), (10, 12), (14, 0), (24, 0), (28, 12), (48, 12), (52, 0), (62, 0), (66, 12), (76, 12)])
    s.across((10, 12), (28, 12), 20, "`rib_opening`", "left")
    s.across((19, 0), (57, 0), -7, "`e`")
    for x in (19, 57):
        s.screw(x, 0.6, 4)

    s.panel((98, 107), "Building", (108, 72), "site")
    s.box((0, 0), (44, 20))
    s.upright((0, 0), (0, 20), -4, "`h`", "right")
    for left, right, length, zone in ((0, 8, 7, "edge"), (12, 32, 4, "field"), (36, 44, 7, "edge")):
        s.spread((left, 21 + length), (right, 21 + length), length, towards=90)
        s.say(((left + right) / 2, 17), zone)
    s.say((22, 8), "zones of the fixings", colour="muted")

    s.panel((4, 60), "Spans and loads, to the rules V 65", (6, 28))
    s.box((6, 0), (148, 4), "tint")
    for x in (22, 84, 136):
        s.box((x - 4, -5), (x + 4, 0))
    s.across((6, 0), (22, -5), -15, "")
    s.say((12, -18), "`layout.overhang`")
    s.across((22, -5), (84, -5), -15, "`layout.L` the longest span")
    s.across((84, -5), (136, -5), -15, "`layout.L_next`")
    s.across((80, -5), (88, -5), -7.5, "`layout.b`", "right")
    s.spread((22, 5), (76, 5))
    s.say((49, 13), "`deck.g`, `loads.p`, `loads.s`")
    s.spread((92, 10), (136, 10), towards=90)
    s.say((114, 13), "suction `site.d`")
    s.say((78, 21), "Each load is a positive number, and acts as its arrows show.", colour="bad")
    return s


def liner_tray():
    s = Sketch("liner-tray", 134)
    s.panel((4, 129), "Section, with overall dimensions", (18, 84), "tray")
    s.box((-8, -4.7), (126, -0.7))
    s.say((114, -2.7), "support", colour="muted")
    s.box((-8, 26.7), (126, 30.5))
    s.say((60, 28.6), "outer sheeting, fastened to the narrow flanges", colour="muted")
    wide = [(0, 0), *groove(33, 16, 9, 3), *groove(67, 16, 9, 3), (100, 0)]
    s.steel([(16, 19), (16, 26), (0, 26), *wide, (100, 26), (116, 26), (116, 19)], 1.4, radius=2)
    for x in (8, 108):
        s.screw(x, 27.2, 4)
    s.across((-0.7, 0), (100.7, 0), -10, "`b_u` wide flange")
    s.across((-0.7, 26), (16.7, 26), 34, "`b_f` narrow flange", "left")
    s.upright((0, -0.7), (0, 26.7), -11, "`h`", "right")
    s.upright((116, 19), (116, 26.7), 121, "`c`")
    s.leader((1.1, 1.1), (7, 9), "`r` inner radius")
    s.leader((99.3, 17), (92, 19), "`t_nom`")
    s.leader((67, 3.7), (62, 13), "`wide_flange.stiffeners`")

    s.panel((4, 65), "Spans, between the centres of the supports", (6, 28), "layout")
    on_bearings(s, 6)
    pressure_and_suction(s, 16)
    s.table = ""
    for x in range(4, 148, 14):
        s.screw(x, 6, 2.5)
    s.across((74, 7), (88, 7), 9.5, "`tray.s_1`")
    return s


SKETCHES = (corrugated_sheet, trapezoidal_sheet, trapezoidal_stiffeners, tabulated_sheet, overseas_deck, liner_tray)

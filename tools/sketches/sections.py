"""The shapes of a cold-formed section, and its axes."""

from sketches.parts import channel, zed
from sketches.sketch import Sketch, polar

T = 1.6
OUT = T / 2  # from the mid-line to a face


def section_shapes():
    s = Sketch("cold-formed-section", 174)
    s.panel((4, 169), "Outside dimensions, to where the outer faces meet", (0, 0), "section")
    shapes = (_channel, _zed, _sigma, _hat, _angle, _pair, _lips, _polyline)
    places = ((16, 121), (76, 121), (129, 121), (30, 66), (84, 66), (134, 66), (12, 14), (106, 16))
    for draw, s.origin in zip(shapes, places, strict=True):
        draw(s)
    return s


def _channel(s):
    s.steel(channel(32, 18, 8), T, radius=2.4)
    s.upright((0, -OUT), (0, 32 + OUT), -6, "`h`", "right")
    s.across((-OUT, 32), (18 + OUT, 32), 36, "`b`")
    s.upright((18, 24), (18, 32 + OUT), 23, "`c`")
    s.leader((1.3, 1.3), (6, 12), "`r` inner radius")
    s.leader((OUT, 18), (6, 18), "`t_nom` or `t`")
    s.say((9, -7), '`"C"`')


def _zed(s):
    s.steel(zed(32, 16, 8), T, radius=2.4)
    s.across((-OUT, 32), (16 + OUT, 32), 36, "`b_top`")
    s.across((-16 - OUT, 0), (OUT, 0), -4, "`b_bottom`", "left")
    s.upright((16, 24), (16, 32 + OUT), 20, "`c_top`")
    s.upright((-16, -OUT), (-16, 8), -20, "`c_bottom`", "right")
    s.say((0, -9), '`"Z"`')


def _sigma(s):
    web = [(0, 8), (7, 12), (7, 20), (0, 24)]
    outline = channel(32, 18, 6)
    s.steel([*outline[:3], *web, *outline[3:]], T, radius=1.6)
    s.upright((0, -OUT), (0, 8), -4, "`h_outer`", "right")
    s.upright((7, 20), (0, 24), -4, "`h_fold`", "right")
    s.across((0, 8), (7, 16), 16, "`recess`", "left")
    s.say((9, -7), '`"sigma"`')
    s.say((9, -11), "folds on the mid-line", colour="muted")


def _hat(s):
    s.steel([(-24, 0), (-14, 0), (-8, 26), (8, 26), (14, 0), (24, 0)], T, radius=2)
    corner = OUT * 0.8  # tan(web_angle/2)
    s.across((-8 - corner, 26), (8 + corner, 26), 30, "`b`")
    s.across((14 - corner, 0), (24, 0), -4, "`c`", "left")
    s.upright((24, -OUT), (8, 26 + OUT), 28, "`h`")
    s.angle((-14, 0), 6, 0, 77, "`web_angle`")
    s.say((0, -7), '`"hat"`')


def _angle(s):
    s.steel([(0, 28), (0, 0), (20, 0)], T, radius=2.4)
    s.upright((0, -OUT), (0, 28), -5, "`h`", "right")
    s.across((-OUT, 0), (20, 0), -4, "`b`", "left")
    s.say((10, -9), '`"angle"`')


def _pair(s):
    for side in (1, -1):
        s.steel([(side * (x + OUT), y) for x, y in channel(28, 13, 6)], T, radius=2)
    s.across((0, 28), (13 + T, 28), 32, "`b`")
    s.upright((13, -OUT), (13, 28 + OUT), 19, "`h`")
    s.say((0, -7), '`"back-to-back"`')


def _lips(s):
    s.steel([(0, 6), (0, 24), (16, 24), polar((16, 24), 12, -50)], T, radius=2)
    corner = (16 + OUT * 0.47, 24 + OUT)  # tan(lip_angle/2)
    s.across((-OUT, 24), corner, 29, "`b`")
    s.aligned(corner, polar(polar((16, 24), 12, -50), OUT, 40), -5, "`c`")
    s.angle(corner, 8, 0, -50, "`lip_angle`")
    s.say((12, 0), "a sloping lip")
    s.steel([(48, 6), (48, 24), (68, 24), (68, 13), (60, 13)], T, radius=2)
    s.upright((68, 13 - OUT), (68, 24 + OUT), 73, "`c`")
    s.across((60, 13), (68 + OUT, 13), 8, "`d`", "right")
    s.say((60, 0), "a return lip")


def _polyline(s):
    nodes = [(2, 26), (22, 26), (14, 4), (34, 4)]
    s.line(nodes, "ink", 0.5)
    for number, node in enumerate(nodes, 1):
        s.circle(node)
        s.say((node[0] - 1.5, node[1] + 2.6), str(number))
    s.axes((-4, 0), "y", "z", length=10)
    s.say((24, 15), "`nodes`, on the", "left")
    s.say((24, 11.4), "mid-line", "left")
    s.say((22, -4), '`"polyline"`')


def section_axes():
    s = Sketch("cold-formed-section", 80)
    s.panel((4, 75), "Axes and results", (38, 18))
    s.steel(channel(44, 26, 9), T, radius=2.4)
    centroid, centre = (9, 22), (-14, 22)
    s.axes(centroid, "y", "z", length=27)
    s.circle(centroid)
    s.say((10, 24.5), "centroid", "left")
    s.circle(centre, fill="white")
    s.say((-16, 22), "shear centre", "right")
    s.across((0, 0), centroid, -5, "y_gc", "left")
    s.upright((26, 0), (30, 22), 31, "z_gc")
    s.across(centre, centroid, 13, "")
    s.say((-8, 10.5), "y_s < 0")
    s.say((19, 48), "top", colour="muted")

    s.origin = (116, 18)
    s.steel(zed(44, 20, 9), T, radius=2.4)
    s.axes((0, 22), "y", "z", length=28)
    s.axes((0, 22), "u", "v", length=28, turned=-20)
    s.angle((0, 22), 20, 0, -20, "alpha < 0")
    s.circle((0, 22))
    s.origin = (0, 0)
    s.say((4, 8), "y_s and z_s run from the centroid. alpha is positive anticlockwise.", "left", "muted")
    return s


SKETCHES = (section_shapes, section_axes)

"""What several sketches show."""

from sketches.sketch import polar


def ribs(count, bottom, web, top, height):
    """The mid-line of a trapezoidal profile, from the start of a trough to the end of another."""
    pitch = bottom + 2 * web + top
    wave = [(0, 0), (bottom, 0), (bottom + web, height), (bottom + web + top, height)]
    return [(number * pitch + x, y) for number in range(count + 1) for x, y in wave][:-2]


def channel(height, width, lip):
    """The mid-line of a lipped C, with its web on x = 0 and its bottom flange on y = 0."""
    return [(width, lip), (width, 0), (0, 0), (0, height), (width, height), (width, height - lip)]


def zed(height, width, lip):
    return [(-width, lip), (-width, 0), (0, 0), (0, height), (width, height), (width, height - lip)]


def tilted(points, origin, degrees):
    return [polar(polar(origin, x, degrees), y, degrees + 90) for x, y in points]


def groove(middle, width, flat, depth):
    return [(middle - width / 2, 0), (middle - flat / 2, depth), (middle + flat / 2, depth), (middle + width / 2, 0)]


def on_bearings(sketch, depth=4):
    """An overhang and two spans in elevation, 148 long, on supports that have a width. The table is [layout]."""
    sketch.box((0, 0), (148, depth), "tint")
    for x, name in zip((22, 78, 134), "ABC", strict=True):
        sketch.box((x - 4, -5), (x + 4, 0))
        sketch.say((x, -2.5), name)
    sketch.across((0, 0), (22, -5), -15, "")
    sketch.say((11, -17.5), "`overhang_left`")
    sketch.across((22, -5), (78, -5), -15, "`L`")
    sketch.across((78, -5), (134, -5), -15, "`L`")
    sketch.across((74, -5), (82, -5), -8, "`s_s`", "left")
    sketch.across((138, -5), (148, 0), -8, "`c`")


def pressure_and_suction(sketch, level):
    """Over the spans of `on_bearings`."""
    sketch.spread((22, level), (70, level))
    sketch.say((46, level + 7.5), "positive: weight, snow, wind pressure", colour="bad")
    sketch.spread((86, level + 5), (134, level + 5), towards=90)
    sketch.say((110, level + 7.5), "negative: wind suction", colour="bad")

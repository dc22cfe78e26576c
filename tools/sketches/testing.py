"""Tests on specimens, and what is read from them."""

import math

from sketches.parts import zed
from sketches.sketch import Sketch


def _bent(s, length, sag):
    s.line([(0, 0), (length, 0)], "ink", 0.8)
    s.line([(length * n / 16, -sag * math.sin(math.pi * n / 16)) for n in range(17)], "muted", 0.25, dashed=True)
    s.support(0)
    s.support(length)


def _chart(s, curve, across, up):
    s.arrow((0, 0), (54, 0), "ink")
    s.arrow((0, 0), (0, 30), "ink")
    s.say((54, -3), across, "right", "muted")
    s.say((2, 30), up, "left", "muted")
    s.line(curve, "accent", 0.5)


_CURVE = [(0, 0), (8, 14), (14, 21), (18, 23.4), (22, 24), (26, 22.6), (32, 18), (40, 14), (50, 11.5)]


def test_series():
    s = Sketch("test-series", 100)
    s.panel((4, 95), "One test", (10, 72))
    _bent(s, 60, 8)
    s.spread((0, 1), (60, 1))
    s.upright((30, 0), (30, -8), 30, "`delta`")
    s.across((0, -3), (60, -3), -15, "`layout.L`")
    s.say((30, 10), "specimen: `f_yb_obs`, `t_obs_cor`")
    s.panel((86, 95), "Its result", (100, 57), "tests.N")
    _chart(s, _CURVE, "deflection", "load or moment")
    s.line([(0, 24), (22, 24), (22, 0)], "muted", 0.15, dashed=True)
    s.say((-1, 24), "`R_obs`", "right")
    s.say((22, -3), "`delta`")

    s.panel((4, 44), "From the results to a design value", (10, 22))
    s.arrow((0, 0), (142, 0), "ink")
    for x in (102, 111, 121, 130):
        s.circle((x, 0), 0.9, "accent")
    s.say((116, 13), "results, adjusted to the nominal steel")
    s.line([(102, 8), (102, 10), (130, 10), (130, 8)], "muted")
    for x, name, meaning in ((116, "R_m", "mean"), (74, "R_k", "characteristic"), (42, "R_d", "design")):
        s.line([(x, -2), (x, 2)], "ink", 0.5)
        s.say((x, -5), name)
        s.say((x, -8.6), meaning, colour="muted")
    s.arrow((116, 4), (74, 4))
    s.say((88, 6.5), "− k s")
    s.arrow((74, 4), (42, 4))
    s.say((58, 6.5), "× `eta_sys` / `gamma_M`")
    s.line([(16, -2), (16, 2)], "bad", 0.5)
    s.say((16, -5), "`E_d`")
    s.say((16, -8.6), "design effect", colour="muted")
    return s


def support_tests():
    s = Sketch("test-series", 104)
    s.panel((4, 99), "The test of an inner support", (10, 76))
    _bent(s, 64, 9)
    s.force((32, 12), (32, 0.6))
    s.say((34, 10), "`F`, at its peak `R_obs`", "left")
    s.across((0, -3), (64, -3), -16, "`s`")
    for x in (10, 54):
        s.circle((x, 0), 0.8, "white")
    s.across((0, 0), (10, 0), 5, "`e`")
    s.upright((10, 0), (10, -4.2), 10, "`delta_e`")
    s.leader((54, 1), (57, 5), "gauge")
    s.panel((86, 99), "One reading", (98, 60), "readings.N")
    _chart(s, _CURVE, "", "load")
    s.line([(0, 14), (40, 14), (40, 0)], "muted", 0.15, dashed=True)
    s.line([(8, 14), (8, 0)], "muted", 0.15, dashed=True)
    s.say((-1, 14), "`F`", "right")
    s.say((8, -3), "`delta_el`")
    s.say((40, -3), "`delta_pl`")
    s.say((56, 4), "deflection", "right", "muted")

    s.panel((4, 48), "The test of torsional restraint", (72, 12))
    s.box((-30, -3.6), (34, -0.6))
    s.say((36, -2), "sheeting", "left", "muted")
    s.line([(-10, 4), (-10, 0), (0, 0), (9, 23), (18.5, 19.5), (17, 16)], "muted", 0.25, dashed=True)
    s.steel(zed(24, 10, 4))
    s.screw(-5, 0.6)
    s.upright((-10, -0.6), (0, 24.6), -16, "`specimen.h`", "right")
    s.across((0, 24), (9, 23), 28, "`delta`", "right")
    s.force((20, 24), (32, 24))
    s.say((33, 24), "`F` per length, on the free flange", "left")
    return s


SKETCHES = (test_series, support_tests)

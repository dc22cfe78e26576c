"""Seeded joints of every kind, named as in by_hand/connection.py."""

import random
from types import SimpleNamespace

from calcs.engine.case import RawCase

KEYS = {
    "mm": {
        "d": "fastener.d", "d0": "fastener.d_0", "dw": "fastener.d_w", "s": "fastener.s", "a": "fastener.a",
        "Lws": "fastener.L_w_s", "Lwe": "fastener.L_w_e", "Lw": "fastener.L_w", "t": "sheet.t", "b": "sheet.b",
        "t1": "support.t", "e1": "layout.e_1", "e2": "layout.e_2", "p1": "layout.p_1", "p2": "layout.p_2",
    },
    "mm2": {"Anet": "sheet.A_net", "As": "fastener.A_s"},
    "MPa": {
        "fu": "sheet.f_u", "fusup": "support.f_u", "fy": "sheet.f_yb", "fysup": "support.f_yb", "fuw": "fastener.f_uw",
    },
    "N": {
        "FvRk": "fastener.F_v_Rk", "FpRk": "fastener.F_p_Rk", "FoRk": "fastener.F_o_Rk", "FtRk": "fastener.F_t_Rk",
        "Ft": "loads.F_t_Ed",
    },
    "": {
        "kind": "fastener.type", "n": "fastener.n", "position": "fastener.position", "ductile": "fastener.ductile",
        "gamma": "fastener.gamma_M2", "bolt_class": "fastener.bolt_class", "process": "fastener.process",
        "washer": "fastener.weld_washer", "nf": "layout.n_f", "across": "layout.n_across", "wind": "loads.wind",
    },
}  # fmt: skip


def random_joint(kind, seed):
    """Mostly within the limits, with each of them passed now and then."""
    chance = random.Random(f"{kind}{seed}")
    j = _random_fastening(kind, chance)
    j.fy, j.fysup = (round(fu * chance.uniform(0.6, 0.9)) if chance.random() < 0.8 else None for fu in (j.fu, j.fusup))
    if kind == "fillet-weld":
        j.Anet, j.Fv = None, round(j.b * j.t * chance.uniform(20, 300))
    elif not j.Ft and chance.random() < 0.95:  # b is then the whole width
        least = max(2 * j.e2 + (j.across - 1) * (j.p2 or 0), j.Anet / j.t)
        j.b = chance.choice([None, round(1.1 * least, 2)])
    if kind == "arc-spot-weld" and chance.random() < 0.7:
        j.Anet = None
    return j


def _random_fastening(kind, chance):
    def usually(usual, *rare):
        return chance.choice(rare if chance.random() < 0.07 else usual)

    def around(low, high, *rare):
        return usually([round(chance.uniform(low, high), 2)], *rare or [low])

    j = SimpleNamespace(**{name: None for names in KEYS.values() for name in names}, Fv=None)
    j.kind, j.gamma, j.shared = kind, chance.choice([1.25, 1.33]), chance.random() < 0.5
    j.fu, j.fusup = usually([330, 390, 420], 600), usually([420, 510], 270)
    j.nf, j.across = chance.choice([(1, 1), (2, 1), (2, 2), (5, 2), (12, 1)])
    j.n, j.Anet, j.b = chance.choice([1, 1, 2]), around(20, 300), around(40, 150, 160)
    j.t = usually([0.5, 0.63, 0.75, 0.96, 1.0, 1.25, 1.5], 0.45, 2.0, 3.2, 4.5)
    j.Fv, ratio = around(200, 3000), usually([1, 1.4, 2.1, 2.5, 4], 0.9)
    if kind == "bolt":
        j.t = usually([0.75, 1.0, 1.25, 1.5, 2.9], 0.7, 3.0)
    if kind == "spot-weld" and chance.random() < 0.2:
        j.t, ratio = 2.8, 1.25  # only a thick sheet is stronger than its weld
    j.t1 = usually([6, 8, 10], 3.5, 4, 5) if kind == "pin" else round(j.t * ratio, 4)
    if kind == "fillet-weld":
        j.nf, j.across, j.a = 1, 1, j.t * usually([1, 1.5], 0.9)
        side, end = around(15, 1.4 * j.b, 3), around(15, j.b, 3, j.b + 5)
        j.Lws, j.Lwe = chance.choice([(side, None), (None, end), (side, end)])
        return j
    if kind == "spot-weld":
        j.process = chance.choice(["fusion-welding", "resistance-welding"])
        size = 0.5 * j.t + 5 if j.process == "fusion-welding" else 5 * j.t**0.5
        multiples = around(2.01, 5.9, 1.9, 6.1), around(1, 3.9, 4.1), around(3.1, 7.9, 2.9, 8.1), around(3.1, 5.9, 6.1)
    elif kind == "arc-spot-weld":
        size = j.dw = around(18, 30, 14)
        j.fuw, j.Lw, j.washer = around(300, 500), chance.choice([None, None, 25]), chance.random() < 0.7
        multiples = around(1.51, 4, 1.4), around(1.51, 4, 1.4), around(2, 5), around(2, 5)
    else:
        size, multiples = _random_fastener(j, chance, usually, around)
    j.e1, j.e2, p1, p2 = (round(size * multiple, 3) for multiple in multiples)
    j.p1, j.p2 = p1 if j.nf > j.across else None, p2 if j.across > 1 else None
    return j


def _random_fastener(j, chance, usually, around):
    diameters, outside, least = {
        "rivet": ([2.6, 4, 4.8, 6.4], [2.4, 6.5], (1.5, 1.5, 3, 3)),
        "screw": ([3, 4.8, 6.3, 8], [2.9, 8.2], (3, 1.5, 3, 3)),
        "pin": ([3.7, 4.2, 4.5, 5.2, 6], [3.5, 6.2], (4.5, 4.5, 4.5, 4.5)),
        "bolt": ([6, 10, 12, 14, 16], [5], (1, 1.5, 3, 3)),
    }[j.kind]
    j.d, j.ductile, j.wind = usually(diameters, *outside), chance.random() < 0.7, chance.random() < 0.5
    j.d0 = round(j.d + (usually([0, 0.1], 0.2) if j.kind == "rivet" else usually([1, 1, 1, 2], 2.4)), 3)
    j.dw, j.s, j.As = round(j.d * around(2, 3, 4), 2), chance.choice([1.0, 1.8, 2.5]), round(0.6 * j.d**2, 2)
    j.bolt_class = chance.choice(["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9"])
    j.position = chance.choice(["centred", "quarter-point", "both-quarter-points"])
    j.FvRk, j.FtRk = around(4000, 20000, 500), around(4000, 20000, 500)
    j.FpRk = around(1000, 9000, 90000) if j.kind in ("rivet", "bolt") or chance.random() < 0.2 else None
    j.FoRk = around(1000, 9000) if j.kind == "pin" or chance.random() < 0.2 else None
    j.Fv, j.Ft = chance.choice([(j.Fv, None), (None, 700), (j.Fv, 700), (j.Fv, 700)])
    return j.d, [around(low + 0.01, low + 3, low - 0.05) for low in least]


def as_case(j):
    givens = {
        key: f"{value} {unit}" if unit else value
        for unit, keys in KEYS.items()
        for name, key in keys.items()
        if (value := getattr(j, name)) is not None
    }
    if j.Fv:
        givens |= {"loads.V_Ed": f"{j.Fv * j.nf!r} N"} if j.shared else {"loads.F_v_Ed": f"{j.Fv} N"}
    return RawCase("connection", givens)

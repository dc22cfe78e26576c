"""No member passes at its global elastic critical load, or at its plastic limit."""

from itertools import pairwise

import cufsm_rs
import numpy as np
import pytest
from by_hand import sections as by_hand
from random_members import F_U, F_YB, Member, random_member
from scipy.linalg import eigh
from scipy.optimize import linprog

E, G = 210_000, 81_000
ROUNDED = by_hand.Method("rounded")
FORCES = ("N", "M_y", "M_z", "M_z", "N M_y", "N M_z", "M_y M_z", "N M_y M_z", "T M_y")


def strip_model(section):
    """Nodes on the mid-line, and strips as (node, node, thickness). Channels back to back share one web."""
    points = by_hand._outlines(section)[0][0]
    if section.shape != "back-to-back":
        return np.array(points), [(n, n + 1, section.t) for n in range(len(points) - 1)]
    web = len(points) // 2 - 1
    right = [(0, z) if n in (web, web + 1) else (y, z) for n, (y, z) in enumerate(points)]
    nodes = list(dict.fromkeys([*right, *((-y, z) for y, z in right)]))
    strips = [(n, n + 1, section.t) for n in range(len(right) - 1)]
    strips += [(nodes.index((-a[0], a[1])), nodes.index((-b[0], b[1])), section.t) for a, b in pairwise(right)]
    return np.array(nodes), strips


def stresses(nodes, strips, forces, restrained):
    """The plane stress that is in equilibrium with the forces. Restraints take whatever M_z is left over."""
    first, second, t = np.array(strips).T
    a, b = nodes[first.astype(int)], nodes[second.astype(int)]
    areas = t * np.linalg.norm(b - a, axis=1)
    centroid = areas @ (a + b) / 2 / areas.sum()
    a, b = a - centroid, b - centroid
    inertia = sum((k * areas * p.T) @ p for k, p in ((1 / 6, a), (4 / 6, (a + b) / 2), (1 / 6, b)))
    moments = np.array([forces.get("M_z", 0), forces.get("M_y", 0)])
    slopes = moments / np.diag(inertia) if restrained else np.linalg.solve(inertia, moments)
    return forces.get("N", 0) / areas.sum() + (nodes - centroid) @ slopes


def critical_factor(member, braced_at_midspan=False):
    """By the finite strips of cufsm-rs-py. The walls are made stiff across the member, which leaves global modes."""
    nodes, strips = strip_model(member.section)
    restrained = member.layout.get("restrained", False)
    stress = stresses(nodes, strips, member.forces, restrained)
    brace = [[n + 1, n + 1, 0, 1e7, 0, 0, 0, 0, 1, 0.5] for n in range(len(nodes))]
    model = cufsm_rs.Model(
        prop=[[1, 300 * E, E, 0, 0, G]],
        node=[[n + 1, y, z, not restrained, 1, 1, 1, stress[n]] for n, (y, z) in enumerate(nodes)],
        elem=[[n + 1, a + 1, b + 1, t, 1] for n, (a, b, t) in enumerate(strips)],
        springs=brace if braced_at_midspan else None,
    )
    result = cufsm_rs.strip(model, [member.layout["L"]], m_all=7 if braced_at_midspan else 1, neigs=1)
    return result.load_factors.min(initial=np.inf)


def assert_fails_at(member, factor):
    """Returns the utilisation there. A load that never makes the member buckle has no factor."""
    if factor > 1000:
        return np.inf
    trace = member.scaled(factor).run()
    assert trace.verdict == "fail", (member, factor, trace.utilisation)
    return trace.utilisation


def test_the_strips_give_the_closed_forms():
    """Euler's load and the critical moment of a plain channel, from textbook constants."""
    h, b, t, L = 150, 50, 2, 4000
    member = Member(by_hand.Section("C", h + t, b + t / 2, b + t / 2, t, t, 0), {"L": L}, {})
    euler = np.pi**2 * E * t * b**3 * (b + 2 * h) / (3 * (2 * b + h)) / L**2
    I_w, I_t = t * b**3 * h**2 / 12 * (3 * b + 2 * h) / (6 * b + h), (h + 2 * b) * t**3 / 3
    M_cr = np.sqrt(euler * (G * I_t + np.pi**2 * E * I_w / L**2))
    assert critical_factor(member.loaded(N=euler)) == pytest.approx(1, abs=0.005)
    assert critical_factor(member.loaded(M_y=M_cr)) == pytest.approx(1, abs=0.005)


@pytest.mark.parametrize("seed", range(24))
def test_a_free_member_fails_at_its_critical_load(seed):
    member = random_member(seed, *FORCES)
    assert_fails_at(member, critical_factor(member))


@pytest.mark.parametrize("seed", range(100, 108))
def test_a_restrained_strut_fails_at_its_critical_load(seed):
    member = random_member(seed, "N", "N M_y")
    member = member.laid_out(restrained=True, L=3 * member.layout["L"])
    assert_fails_at(member, critical_factor(member))


@pytest.mark.parametrize("seed", range(200, 208))
def test_a_braced_strut_fails_at_its_critical_load(seed):
    member = random_member(seed, "N")
    member = member.laid_out(L=2 * member.layout["L"], **dict.fromkeys(("L_z", "L_T", "L_LT"), member.layout["L"]))
    assert_fails_at(member, critical_factor(member, braced_at_midspan=True))


@pytest.mark.parametrize("seed", range(206, 238, 8))
def test_the_critical_force_of_a_braced_unequal_channel_is_safe(seed):
    member = random_member(seed, "N").laid_out(L=6000, L_z=3000, L_T=3000, L_LT=3000).given({"method.corners": "sharp"})
    trace = member.run()
    ours = min(trace[f"stability.{mode}.N_cr"].value for mode in "uvT") * 1e3
    assert 0.6 < ours / (member.forces["N"] * critical_factor(member, braced_at_midspan=True)) < 1.01


DIAGRAMS = {
    "uniform load": lambda x: 4 * x * (1 - x),
    "point load": lambda x: 1 - abs(2 * x - 1),
    "one end moment": lambda x: x,
    "double curvature": lambda x: 2 * x - 1,
    "fixed ends": lambda x: 1 - 6 * x * (1 - x),
}


def ritz_moment(diagram, euler, torsion, warping, j):
    """The peak moment at buckling on forks, from a series of sines for the twist. The last three are at one wave."""
    x, waves = np.linspace(0, 1, 400, endpoint=False) + 1 / 800, np.arange(1, 13)
    twist, slope = np.sin(np.pi * np.outer(waves, x)), waves[:, None] * np.cos(np.pi * np.outer(waves, x))
    stiffness = np.diag(torsion * waves**2 + warping * waves**4) / 2
    wagner = 2 * j * (slope * diagram(x)) @ slope.T / len(x)
    lateral = (twist * diagram(x) ** 2) @ twist.T / len(x) / euler
    low, high = 0, 1e10
    for _ in range(50):
        moment = (low + high) / 2
        is_stable = eigh(stiffness + moment * wagner - moment**2 * lateral, eigvals_only=True)[0] > 0
        low, high = (moment, high) if is_stable else (low, moment)
    return low


@pytest.mark.parametrize("seed", range(303, 343, 8))
def test_without_C_3_the_critical_moment_is_safe_under_any_diagram(seed):
    """A hat or a channel bent about its axis of non-symmetry, with the C_1 that it would have if symmetrical."""
    diagram, is_hat = list(DIAGRAMS.values())[seed // 8 % 5], seed // 8 % 2
    axis, other = ("y", "z") if is_hat else ("z", "y")
    member = random_member(seed + (4 if is_hat else 1), f"M_{axis}")
    gross, L = by_hand.gross(member.section, ROUNDED), member.layout["L"]
    segments = by_hand._segments(member.section, ROUNDED)
    side = by_hand._direction(segments, axis + ("+" if member.forces[f"M_{axis}"] > 0 else "-"))
    beam = np.pi**2 * E * gross[f"I_{other}"] / L**2, G * gross["I_t"], np.pi**2 * E * gross["I_w"] / L**2
    C_1 = ritz_moment(diagram, *beam, 0) / np.sqrt(beam[0] * (beam[1] + beam[2]))
    exact = ritz_moment(diagram, *beam, by_hand._wagner(segments, gross["y_s"], gross["z_s"], side))
    assert member.laid_out(C_1=round(C_1, 4)).run()[f"stability.LT_{axis}.beam.M_cr"].value * 1e6 < 1.01 * exact


def plastic_factor(member):
    """The largest multiple of the forces that fibres at f_ya can balance, by linear programming."""
    section, forces = member.section, member.forces
    strength = by_hand.average_yield(section, by_hand.Steel(F_YB, F_U), ROUNDED)
    fibres = []
    for a, b, t in by_hand._segments(section, ROUNDED):
        length = np.linalg.norm(step := np.subtract(b, a))
        count = int(length) + 1
        fibres += [(*(a + step * (k + 0.5) / count), *(step / length), t * length / count) for k in range(count)]
    y, z, along_y, along_z, area = np.array(fibres).T
    if "V_z" in forces or "V_y" in forces:
        resultants, strength = {"V_y": along_y, "V_z": along_z}, 0.58 * strength
    else:
        resultants = {"N": 1, "M_y": z - area @ z / area.sum(), "M_z": y - area @ y / area.sum()}
    if member.layout.get("restrained"):  # the restraints supply whatever M_z suits
        resultants.pop("M_z", None)
    balance = [[*(strength * area * lever), -forces.get(name, 0)] for name, lever in resultants.items()]
    bounds = [(-1, 1)] * len(area) + [(0, None)]
    return linprog([0] * len(area) + [-1], A_eq=balance, b_eq=[0] * len(balance), bounds=bounds).x[-1]


@pytest.mark.parametrize("seed", range(400, 416))
def test_a_short_member_fails_past_its_plastic_limit(seed):
    member = random_member(seed, *FORCES, "T", "T M_z", "V_z", "V_z", "V_y", "V_z V_y")
    restrained = seed % 3 == 0 and "M_z" not in member.forces
    member = member.laid_out(L=100, restrained=restrained).given({"method.plastic_reserve": True})
    assert_fails_at(member, 1.005 * plastic_factor(member))

"""Time clausier beside handcalcs and efficalc, and say which targets are met: make benchmark. Needs Linux or macOS."""

import compileall
import itertools
import math
import os
import statistics
import subprocess
import sys
import tempfile
import threading
import time
import timeit
from pathlib import Path

import with_clausier
import with_efficalc
import with_handcalcs

from calcs.engine.fast.program import Program

HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parent.parent / "calcs" / "examples"
CLAUSIER = Path(sys.executable).with_name("clausier")


def by_hand(t, h=0.018, p=0.076, f_yb=320e6, E=210e9, M_Ed=399.0):
    R = 5 * h / 4
    theta = math.asin(h / R)
    C_1, AC = R * math.sin(theta) / theta, R - h / 2
    own = (theta + math.sin(theta) * math.cos(theta)) / 2 - math.sin(theta) ** 2 / theta
    W_y = 4 * (R**3 * own + R * theta * (C_1 - AC) ** 2) * t / p / (h / 2)
    slenderness = math.sqrt(f_yb / (0.60 * (0.19 + 0.67 / math.sqrt(1 + R / (100 * t))) * E * t / R))
    return M_Ed / (W_y * (1.126 - 0.419 * slenderness) * f_yb)


def warm(function, count):
    """The median time of a call. The thickness changes each time, so that no result comes from a cache."""
    thicknesses = (0.6 + number * 1e-5 for number in itertools.count())
    function(0.6)
    return statistics.median(timeit.repeat(lambda: function(round(next(thicknesses), 5)), number=1, repeat=count))


def cold(*command):
    def once():
        start = time.perf_counter()
        subprocess.run(command, check=True, capture_output=True)
        return time.perf_counter() - start

    return statistics.median(once() for _ in range(7))


def table(loads, out):
    """The time, and the peak of memory in MB over all processes, of a table of 20 rows by so many loads."""
    command = [CLAUSIER, "table", EXAMPLES / "trapezoidal-stiffened.toml", "--for=layout.L", "--out", out]
    command += ["--vary=layout.spans=2;3", "--vary=sheet.t_nom=0.85..1.3 by 0.05 mm"]
    command += [f"--vary=snow.s_k=0.5..{5.5 - 5 / loads:g} by {5 / loads:g} kN/m2"]
    start, peaks = time.perf_counter(), [0]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def watch():
        while process.poll() is None:
            listed = subprocess.run(["ps", "-A", "-o", "pid=,ppid=,rss="], capture_output=True, text=True, check=True)
            rows = [list(map(int, line.split())) for line in listed.stdout.splitlines()]
            peaks.append(sum(rss for pid, parent, rss in rows if process.pid in (pid, parent)) / 1024)
            time.sleep(0.2)

    watcher = threading.Thread(target=watch)
    watcher.start()
    assert process.wait() == 0
    seconds = time.perf_counter() - start
    watcher.join()
    assert len(Path(out, "trapezoidal-stiffened-table.csv").read_bytes().splitlines()) == 20 * loads + 1
    return seconds, max(peaks)


def spans(count, out):
    """The time to solve for the span of a sheet under drifted snow, wind zones, a point load and a load of its own."""
    wind = {"q_p": "0.7 kN/m2", "z": "8 m", "roof": "flat", "length": "60 m", "width": "40 m"}
    changes = [f"--set=wind.{key}={value}" for key, value in wind.items()] + [f"--set=layout.spans={count}"]
    command = [
        CLAUSIER,
        "solve",
        EXAMPLES / "trapezoidal-parapet.toml",
        "--for=layout.L",
        "--format=json",
        "--out",
        out,
    ]
    start = time.perf_counter()
    subprocess.run([*command, *changes, "--set=layout.overhang_right=0.4 m"], check=True, capture_output=True)
    return time.perf_counter() - start


def row(work, ours, beside, target, met):
    print(f"| {work} | {ours} | {beside} | {target} | {'met' if met else 'not met'} |", flush=True)


def main():
    # As pip does on installing, so that neither side pays for compiling.
    for package in ("calcs", "clauses"):
        compileall.compile_dir(EXAMPLES.parent.parent / package, quiet=1)
    tools = (with_clausier, with_handcalcs, with_efficalc)
    assert all(math.isclose(tool.chain()[1], by_hand(0.0006), rel_tol=1e-6) for tool in tools)
    print(f"Python {sys.version.split()[0]}, {os.cpu_count()} cores\n")
    print("| Work | clausier | Beside | Target | |\n|---|---|---|---|---|")
    ours, handcalcs, efficalc = (
        1e3 * warm(tool.chain, count) for tool, count in zip(tools, (300, 9, 300), strict=True)
    )
    work = "the chain as LaTeX, warm"
    row(work, f"{ours:.2f} ms", f"handcalcs {handcalcs:.0f} ms", "100 times faster", 100 * ours <= handcalcs)
    row(work, f"{ours:.2f} ms", f"efficalc {efficalc:.2f} ms", "as fast (an aim)", ours <= efficalc)

    with tempfile.TemporaryDirectory() as out:
        theirs = cold(sys.executable, HERE / "with_handcalcs.py")
        for format, times, target in (("tex", 1, "no slower"), ("pdf", 2, "within twice")):
            ours = cold(CLAUSIER, "run", EXAMPLES / "corrugated-detailed.toml", "--format", format, "--out", out)
            beside = f"handcalcs, the chain alone, {theirs:.2f} s"
            row(f"the corrugated note to {format}, cold", f"{ours:.2f} s", beside, target, ours <= times * theirs)

        # Every input varies, so that nothing is worked out in advance.
        program = Program(with_clausier.CHAIN, with_clausier.case(0.6), ["p", "t", "f_yb", "M_Ed"], "h")
        calls = (lambda: program.at((76.0, 0.6, 320.0, 0.399))(18.0), lambda: by_hand(0.0006))
        assert math.isclose(calls[0]().utilisations["bending"], calls[1]())
        ours, theirs = (min(timeit.repeat(call, number=20_000, repeat=7)) * 50 for call in calls)
        row(
            "the chain, numbers only",
            f"{ours:.1f} µs",
            f"by hand {theirs:.1f} µs",
            "within 10 times",
            ours <= 10 * theirs,
        )

        (small, memory), (large, _) = table(50, out), table(500, out)
        row(
            "a span table of 1000 cells",
            f"{small:.1f} s, {memory:.0f} MB",
            "",
            "10 s, 300 MB",
            small <= 10 and memory <= 300,
        )
        row(
            "a span table of 10 000 cells",
            f"{large:.1f} s",
            f"{large / small:.1f} times as long",
            "11 times",
            large <= 11 * small,
        )
        five, ten = spans(5, out), spans(10, out)
        row(
            "solve, ten spans under every kind of load",
            f"{ten:.1f} s",
            f"five spans, {five:.1f} s",
            "linear",
            ten <= 2.4 * five,
        )


if __name__ == "__main__":
    main()

"""Times Linkwright's benchmarks and three other programs in one run, and prints the ratios as a Markdown table.

    python3 -m venv /tmp/peers
    /tmp/peers/bin/pip install cadquery-ocp-novtk python-solvespace pylinkage numba
    /tmp/peers/bin/python scripts/peers.py

With --all it also runs the benchmarks that have no peer, but for those that need the viewer.
Each peer's answer is checked before it is timed. The peers are called from Python, and that is part of their time.
"""

import argparse
import json
import math
import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
# A filter for the benchmarks that the first table needs.
WITH_PEERS = "circle-torus|^sweep/|^(rssr|four-bar)-|poses"


def seconds(work: Callable[[], object], items: int = 1) -> float:
    """The median time for one item, over at least a second of repeats."""
    work()
    times: list[float] = []
    while sum(times) < 1 or len(times) < 5:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times) / items


def require(name: str, found: list[float], expected: float) -> None:
    if not any(abs(value - expected) < 1e-4 for value in found):
        raise SystemExit(f"{name} found {found}, without {expected}")


def opencascade(major: float, expected_psi: float) -> float:
    """The published five-link's ED circle against the torus of this major radius."""
    from OCP.Geom import Geom_Circle, Geom_ToroidalSurface
    from OCP.GeomAPI import GeomAPI_IntCS
    from OCP.gp import gp_Ax2, gp_Ax3, gp_Dir, gp_Pnt

    sin, cos = math.sin(math.radians(60)), math.cos(math.radians(60))
    torus = Geom_ToroidalSurface(gp_Ax3(gp_Pnt(104 * sin, 104 * cos, 0), gp_Dir(sin, cos, 0)), major, 100)
    circle = Geom_Circle(gp_Ax2(gp_Pnt(0, 85, 45), gp_Dir(0, 1, 0), gp_Dir(-1, 0, 0)), 100)
    crossing = GeomAPI_IntCS(circle, torus)
    points = [crossing.Point(index + 1) for index in range(crossing.NbPoints())]
    require("OpenCASCADE", [math.degrees(math.atan2(point.Z() - 45, -point.X())) for point in points], expected_psi)
    return seconds(lambda: GeomAPI_IntCS(circle, torus).NbPoints())


def solvespace() -> float:
    """The published RSSR through a turn in steps of 1°, each pose starting from the last."""
    from python_solvespace import ResultFlag, SolverSystem, make_quaternion

    sin, cos = math.sin(math.radians(50)), math.cos(math.radians(50))
    system = SolverSystem()
    system.set_group(1)
    b, d = system.add_point_3d(0, 0, 0), system.add_point_3d(0, 83, 20)
    plane = system.add_work_plane(d, system.add_normal_3d(*make_quaternion(0, 0, 1, 1, 0, 0)))
    system.set_group(2)
    c = system.add_point_2d(76, 25, plane)
    system.distance(b, c, 75)
    system.distance(d, c, 80)

    def turn() -> None:
        for degrees in range(1, 361):
            out, up = 45 * math.sin(math.radians(degrees)), 45 * math.cos(math.radians(degrees))
            system.set_params(b.params, [100 * sin + out * cos, 100 * cos - out * sin, up])
            if system.solve() != ResultFlag.OKAY:
                raise SystemExit(f"SolveSpace failed at {degrees}°")

    turn()
    along_z, along_x = system.params(c.params)
    require("SolveSpace", [math.degrees(math.atan2(along_x, along_z))], 18.148414)
    return seconds(turn, 360)


def without_and_with_rates(linkage: Any, crank: Any) -> tuple[float, float]:
    """The times of a pose in pylinkage, in steps of 1°. Its rates are checked against differences of its positions."""
    linkage.set_input_velocity(crank, omega=1.0)
    positions, velocities, accelerations = linkage.step_fast_with_kinematics(iterations=360)
    before, here, after = positions[99:102, -1, 0]
    step = math.radians(1)
    for rate, difference in [
        (velocities[100, -1, 0], (after - before) / (2 * step)),
        (accelerations[100, -1, 0], (after - 2 * here + before) / step**2),
    ]:
        if not math.isclose(rate, difference, rel_tol=1e-2):
            raise SystemExit(f"pylinkage gave the rate {rate} where its positions give {difference}")
    plain = seconds(lambda: linkage.step_fast(iterations=36_000), 36_000)
    return plain, seconds(lambda: linkage.step_fast_with_kinematics(iterations=36_000), 36_000)


def pylinkage() -> tuple[float, float]:
    """The published four-bar, compiled by numba."""
    from pylinkage.actuators import Crank
    from pylinkage.components import Ground
    from pylinkage.dyads import RRRDyad
    from pylinkage.simulation import Linkage

    a, d = Ground(0.0, 0.0), Ground(9.0, 0.0)
    crank = Crank(anchor=a, radius=2.0, angular_velocity=math.radians(1))
    pin = RRRDyad(anchor1=crank.output, anchor2=d, distance1=7.0, distance2=6.0, x=6.4, y=5.4)
    linkage = Linkage([a, d, crank, pin])
    x, y = linkage.step_fast(iterations=360)[-1][-1]
    require("pylinkage", [math.degrees(math.atan2(y, x - 9))], 115.376934)
    return without_and_with_rates(linkage, crank)


def example_points(name: str) -> dict[str, list[float]]:
    """The joints and named points of a built-in multibody."""
    example = json.loads((ROOT / "assets" / "examples" / f"{name}.json").read_text(encoding="utf-8"))
    places = {joint["name"]: joint for joint in example["joints"]} | example["points"]
    return {name: [float(value) for value in place["at"]] for name, place in places.items()}


def solvespace_wishbone() -> float:
    """The wishbone example through its travel and back in 1000 steps, each pose starting from the last."""
    from python_solvespace import ResultFlag, SolverSystem, make_quaternion

    at = example_points("wishbone")
    system = SolverSystem()
    system.set_group(1)
    points = {name: system.add_point_3d(*at[name]) for name in ["A1", "A2", "D1", "D2", "E"]}
    level = system.add_point_3d(0, 0, at["W"][2])
    plane = system.add_work_plane(level, system.add_normal_3d(*make_quaternion(1, 0, 0, 0, 1, 0)))
    system.set_group(2)
    points |= {name: system.add_point_3d(*at[name]) for name in "BCF"}
    points["W"] = system.add_point_2d(at["W"][0], at["W"][1], plane)
    for bar in ["A1-B", "A2-B", "D1-C", "D2-C", "E-F", "B-C", "C-F", "F-B", "W-B", "W-C", "W-F"]:
        first, second = bar.split("-")
        system.distance(points[first], points[second], math.dist(at[first], at[second]))

    def cycle() -> None:
        for half_millimetres in [*range(1, 300), *range(300, -200, -1), *range(-200, 1)]:
            system.set_params(level.params, [0, 0, at["W"][2] + half_millimetres / 2])
            if system.solve() != ResultFlag.OKAY:
                raise SystemExit(f"SolveSpace failed at {half_millimetres / 2} mm")

    cycle()
    require("SolveSpace", [system.params(points["F"].params)[0]], at["F"][0])
    return seconds(cycle, 1000)


def pylinkage_jansen() -> tuple[float, float]:
    """Jansen's leg, compiled by numba."""
    from pylinkage.actuators import Crank
    from pylinkage.components import Ground
    from pylinkage.dyads import RRRDyad
    from pylinkage.simulation import Linkage

    at = example_points("jansen")
    pins = {name: Ground(*at[name][:2]) for name in ["O", "B1"]}
    crank = Crank(anchor=pins["O"], radius=15.0, angular_velocity=math.radians(1), initial_angle=math.pi / 2)
    parts = [*pins.values(), crank]
    pins["C1"] = crank.output
    for dyad in ["D C1 B1", "F1 C1 B1", "E D B1", "G E F1", "foot G F1"]:
        name, first, second = dyad.split()
        near, far = math.dist(at[name], at[first]), math.dist(at[name], at[second])
        x, y, _ = at[name]
        pins[name] = RRRDyad(anchor1=pins[first], anchor2=pins[second], distance1=near, distance2=far, x=x, y=y)
        parts.append(pins[name])
    linkage = Linkage(parts)
    require("pylinkage", [linkage.step_fast(iterations=360)[-1][-1][1]], at["foot"][1])
    return without_and_with_rates(linkage, crank)


def ours(pattern: str) -> dict[str, float]:
    """The median seconds of the criterion benchmarks whose names match."""
    with tempfile.TemporaryDirectory() as folder:
        command = ["cargo", "bench", "--locked", "--no-default-features", "--features", "workloads", "--bench", "speed"]
        environment = {**os.environ, "CRITERION_HOME": folder}
        subprocess.run([*command, "--", pattern], cwd=ROOT, env=environment, check=True, stdout=subprocess.DEVNULL)
        results = Path(folder).glob("**/new/estimates.json")
        return {
            str(path.parent.parent.relative_to(folder)): json.loads(path.read_text())["median"]["point_estimate"] / 1e9
            for path in results
        }


def shown(duration: float) -> str:
    unit, size = next(
        (unit, size) for unit, size in [("s", 1), ("ms", 1e-3), ("µs", 1e-6), ("ns", 0)] if duration >= size
    )
    return f"{duration / (size or 1e-9):.3g} {unit}"


def ratio(mine: float, theirs: float) -> str:
    factor = float(f"{max(mine, theirs) / min(mine, theirs):.3g}")
    return f"{factor:g}×" if mine <= theirs else f"{factor:g} times slower"


def main() -> None:
    parser = argparse.ArgumentParser(description="Times Linkwright beside three other programs.")
    parser.add_argument("--all", action="store_true", help="also run the benchmarks that have no peer")
    own = ours("." if parser.parse_args().all else WITH_PEERS)
    external = opencascade(120, 71.635270)
    one_torus = "OpenCASCADE", external
    both_tori = "OpenCASCADE, two intersections only", external + opencascade(30, 128.996765)
    rssr = "SolveSpace, without rates", solvespace()
    wishbone = "SolveSpace, without rates", solvespace_wishbone()
    four_bar, four_bar_rates = pylinkage()
    _, jansen_rates = pylinkage_jansen()
    rows = [
        ("circle–torus intersection", own["circle-torus"], one_torus),
        ("five-link design in `sweep`, one core", own["sweep/10k-one-core"] / 1e4, both_tori),
        ("the same, all cores", own["sweep/10k"] / 1e4, both_tori),
        ("the same, far from the published design", own["sweep/10k-far"] / 1e4, both_tori),
        ("RSSR pose", own["rssr-pose"], rssr),
        ("RSSR pose with rates", own["rssr-360-poses-with-rates"] / 360, rssr),
        ("four-bar pose", own["four-bar-pose"], ("pylinkage, without rates", four_bar)),
        ("four-bar pose with rates", own["four-bar-360-poses-with-rates"] / 360, ("pylinkage", four_bar_rates)),
        ("wishbone pose with rates", own["multibody/wishbone-1000-poses"] / 1e3, wishbone),
        ("Jansen pose with rates", own["multibody/jansen-1000-poses"] / 1e3, ("pylinkage", jansen_rates)),
    ]
    print("| Work | Linkwright | Peer | Ratio |\n|---|---|---|---|")
    for work, mine, (peer, theirs) in rows:
        print(f"| {work} | {shown(mine)} | {peer}, {shown(theirs)} | {ratio(mine, theirs)} |")
    print("\n| Benchmark | Time |\n|---|---|")
    for name, duration in sorted(own.items()):
        print(f"| {name} | {shown(duration)} |")


if __name__ == "__main__":
    main()

#!/usr/bin/env python3
"""Checks every value in tests/reference against the closure equations, and that none is left out.

It shares no code and no method with Linkwright: each mechanism is one equation F(phi, psi) = 0, whose curve is
followed in small steps, with derivatives by differences. It needs only Python.

    scripts/check_reference.py [FOLDER]

The exit status is 1 if a value is wrong, missing or extra.
"""

import cmath
import json
import math
import sys
from collections.abc import Callable, Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

# A complex number stands for a pair of angles: phi is its real part and psi its imaginary part.
Closure = Callable[[complex], float]
Json = Any

TOLERANCE = 1e-6  # what the tests hold Linkwright to
STEP = 0.01  # the longest step along a curve, in radians
DIFFERENCE = 1e-2  # the step of the differences; they are of sixth order
PHI, PSI = 1 + 0j, 1j


def closure_of(kind: str, size: dict[str, float]) -> Closure:
    """The equation that the joints of a mechanism satisfy, written from their coordinates."""

    def four_bar(at: complex) -> float:
        b = cmath.rect(size["l1"], at.real)
        c = size["l0"] + cmath.rect(size["l3"], at.imag)
        return abs(c - b) ** 2 - size["l2"] ** 2

    if kind == "four-bar":
        return four_bar
    a, b, c, e, f, g = (size[name] for name in "abcefg")
    sin, cos = math.sin(math.radians(size["alpha"])), math.cos(math.radians(size["alpha"]))

    def rssr(at: complex) -> float:
        level, up = a * math.sin(at.real), a * math.cos(at.real)
        pin_b = (f * sin + level * cos, f * cos - level * sin, up)
        pin_c = (c * math.sin(at.imag), g, e + c * math.cos(at.imag))
        return math.dist(pin_b, pin_c) ** 2 - b**2

    def five_link(at: complex) -> float:
        level, up = a * math.cos(at.real), a * math.sin(at.real)
        pin_b = (f * sin - level * cos, f * cos + level * sin, up)
        pin_d = (-size["d"] * math.cos(at.imag), g, e + size["d"] * math.sin(at.imag))
        height = pin_d[0] * sin + pin_d[1] * cos - f
        # |BD|² = b² + c² ± 2br, with r² = c² − height².
        return (math.dist(pin_b, pin_d) ** 2 - b**2 - c**2) ** 2 - 4 * b**2 * (c**2 - height**2)

    return {"rssr": rssr, "five-link": five_link}[kind]


def derivatives(closure: Closure, at: complex, direction: complex) -> tuple[float, float]:
    """The first and second derivative in a direction."""
    step = DIFFERENCE / abs(direction)
    ahead = [closure(at + direction * step * i) for i in (1, 2, 3)]
    behind = [closure(at - direction * step * i) for i in (1, 2, 3)]
    first = sum(weight * (p - q) for weight, p, q in zip((45, -9, 1), ahead, behind))
    second = sum(weight * (p + q) for weight, p, q in zip((270, -27, 2), ahead, behind)) - 490 * closure(at)
    return first / (60 * step), second / (180 * step**2)


def gradient(closure: Closure, at: complex) -> complex:
    return complex(derivatives(closure, at, PHI)[0], derivatives(closure, at, PSI)[0])


def tangent(closure: Closure, at: complex) -> complex:
    normal = gradient(closure, at)
    return 1j * normal / abs(normal)


def settle(closure: Closure, at: complex) -> complex:
    """The point of the curve that lies beside a point near it."""
    normal = gradient(closure, at)
    for _ in range(8):
        at -= closure(at) / normal.conjugate()
    return at


def bisect(function: Callable[[float], float], low: float, high: float) -> float:
    positive = function(low) > 0
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if (function(middle) > 0) == positive else (low, middle)
    return low


def roots(function: Callable[[float], float], low: float, high: float, count: int) -> list[float]:
    samples = [(x, function(x)) for x in (low + (high - low) * i / count for i in range(count + 1))]
    return [bisect(function, x, y) for (x, fx), (y, fy) in pairwise(samples) if fx * fy < 0]


def assemblies(closure: Closure, phi: float) -> list[complex]:
    angles = roots(lambda psi: closure(complex(phi, psi)), 0.1, 0.1 + math.tau, 1440)
    return [complex(phi, psi) for psi in angles]


def wrapped(offset: complex) -> complex:
    return complex(math.remainder(offset.real, math.tau), math.remainder(offset.imag, math.tau))


def follow(closure: Closure, start: complex) -> list[complex]:
    """Points once round the circuit through start. The last is the first again, whole turns later."""
    path, heading, step = [start], tangent(closure, start), STEP
    while step > 1e-9 and len(path) < 100_000:
        home = wrapped(start - path[-1])
        if len(path) > 2 and abs(home) < step and (home / heading).real > 0.99 * abs(home):
            return [*path, path[-1] + home]
        ahead = settle(closure, path[-1] + heading * step)
        next_heading = tangent(closure, ahead)
        if abs(next_heading - heading) < 0.05:
            path.append(ahead)
            heading, step = next_heading, min(2 * step, STEP)
        else:
            step /= 2
    raise ValueError(f"the circuit through {start} does not close")


def circuits(closure: Closure) -> Iterator[list[complex]]:
    """Every circuit that spans six degrees of phi."""
    starts = [start for degree in range(0, 360, 6) for start in assemblies(closure, math.radians(degree + 0.5))]
    while starts:
        path = follow(closure, starts[0])
        starts = [start for start in starts if not any(abs(wrapped(start - at)) < STEP for at in path)]
        yield path


def turning_points(closure: Closure, path: list[complex], angle: complex) -> list[complex]:
    """Where the angle PHI or PSI turns back."""

    def rate(at: complex) -> float:
        return (tangent(closure, at) / angle).real

    def between(first: complex, second: complex) -> complex:
        share = bisect(lambda share: rate(settle(closure, first + (second - first) * share)), 0, 1)
        return settle(closure, first + (second - first) * share)

    return [between(p, q) for (p, p_rate), (q, q_rate) in pairwise(zip(path, map(rate, path))) if p_rate * q_rate < 0]


def place(at: complex) -> dict[str, float]:
    return {"phi": math.degrees(at.real) % 360, "psi": math.degrees(at.imag) % 360}


def describe_circuit(closure: Closure, path: list[complex]) -> Json:
    turns = (path[-1] - path[0]) / math.tau
    crank_turns, output_turns = abs(round(turns.real)), abs(round(turns.imag))
    stationary, dead = turning_points(closure, path, PSI), turning_points(closure, path, PHI)
    limits = [] if output_turns else [pick(at.imag for at in stationary) for pick in (min, max)]
    extremes = [at for at in stationary if any(abs(at.imag - limit) < 1e-9 for limit in limits)]
    time_ratio = None
    if crank_turns == 1 and not dead and len(extremes) == 2:
        stroke = abs(extremes[1].real - extremes[0].real)
        time_ratio = max(stroke, math.tau - stroke) / min(stroke, math.tau - stroke)
    return {
        "crank_turns": crank_turns,
        "output_turns": output_turns,
        "swing": math.degrees(limits[1] - limits[0]) if limits else None,
        "time_ratio": time_ratio,
        "stationary": [{**place(at), "extreme": at in extremes} for at in stationary],
        "dead_points": [place(at) for at in dead],
    }


def describe_assembly(closure: Closure, at: complex) -> Json:
    slopes = gradient(closure, at)
    rate = -slopes.real / slopes.imag
    acceleration = -derivatives(closure, at, complex(1, rate))[1] / slopes.imag
    return {"psi": place(at)["psi"], "dpsi": rate, "d2psi": acceleration}


def analyse(case: Json) -> Json:
    """A case of a mechanism, worked out anew from its dimensions and its crank angles."""
    closure = closure_of(case["mechanism"]["kind"], case["mechanism"]["dimensions"])

    def pose(phi: float) -> Json:
        found = assemblies(closure, math.radians(phi))
        return {"phi": phi, "assemblies": [describe_assembly(closure, at) for at in found]}

    return {
        "mechanism": case["mechanism"],
        "circuits": [describe_circuit(closure, path) for path in circuits(closure)],
        "poses": [pose(given["phi"]) for given in case["poses"]],
    }


def stroke_excess(l0: float, l1: float, l2: float, l3: float) -> float:
    """By how much one stroke of a crank-rocker exceeds a half turn; NaN for any other four-bar."""
    others = (l0, l2, l3)
    if l1 >= min(others) or l1 + 2 * max(others) >= sum(others):
        return math.nan
    # Crank and coupler are in line at both extremes, with C on the same side of the frame.
    folded, extended = (math.acos((l0**2 + ac**2 - l3**2) / (2 * l0 * ac)) for ac in (l2 - l1, l2 + l1))
    return folded - extended


def synthesise(case: Json) -> Json:
    """A case of synthesis, by scanning the unknown length over all that can close a loop."""
    wanted = math.pi * (case["k"] - 1) / (case["k"] + 1)
    longest = sum(case["known"].values())

    def lengths_with(excess: float) -> list[float]:
        def miss(length: float) -> float:
            return stroke_excess(**case["known"], **{case["unknown"]: length}) - excess

        return roots(miss, longest * 1e-6, longest, 50_021)

    solutions = [length for excess in {wanted, -wanted} for length in lengths_with(excess)]
    return {"k": case["k"], "known": case["known"], "unknown": case["unknown"], "solutions": solutions}


def agree(stored: Json, computed: Json, key: str = "") -> bool:
    """Both have the same keys and entries, with lists in any order. NaN agrees with nothing."""
    if isinstance(stored, dict) and isinstance(computed, dict):
        return stored.keys() == computed.keys() and all(agree(stored[key], computed[key], key) for key in stored)
    if isinstance(stored, list) and isinstance(computed, list):
        left = list(computed)
        for entry in stored:
            partners = [index for index, other in enumerate(left) if agree(entry, other, key)]
            if not partners:
                return False
            del left[partners[0]]
        return not left
    if type(stored) in (int, float) and type(computed) in (int, float):
        gap: float = stored - computed
        return abs(math.remainder(gap, 360) if key in ("phi", "psi") else gap) < TOLERANCE
    return type(stored) is type(computed) and bool(stored == computed)


def spoilt(value: Json) -> Iterator[Json]:
    """Copies of a value, each with one number off or NaN, one flag wrong, or one entry missing."""
    if isinstance(value, dict):
        yield from ({**value, key: wrong} for key in value for wrong in spoilt(value[key]))
    elif isinstance(value, list):
        for index, entry in enumerate(value):
            yield value[:index] + value[index + 1 :]
            yield from ([*value[:index], wrong, *value[index + 1 :]] for wrong in spoilt(entry))
    elif isinstance(value, bool) or value is None:
        yield not value
    elif isinstance(value, int | float):
        yield from (value + 3 * TOLERANCE, math.nan)


def main() -> int:
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent.parent / "tests" / "reference"
    checked = failed = 0
    # scripts/opencascade.py makes that one again.
    for file in sorted(set(folder.glob("*.json")) - {folder / "opencascade.json"}):
        for number, case in enumerate(json.loads(file.read_text(encoding="utf-8")), 1):
            computed = analyse(case) if "mechanism" in case else synthesise(case)
            checked += 1
            if not agree(case, computed):
                failed += 1
                print(f"{file.name}, case {number} should be:\n{json.dumps(computed)}")
            elif any(agree(wrong, computed) for wrong in spoilt(case)):
                failed += 1
                print(f"{file.name}, case {number}: a spoilt copy passes too, so the comparison is at fault")
    print(f"{checked - failed} of {checked} cases in {folder} are right")
    return 1 if failed or not checked else 0


if __name__ == "__main__":
    sys.exit(main())

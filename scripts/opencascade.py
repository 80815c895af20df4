"""Writes OpenCASCADE's answers to seeded intersections, for the tests of constructions.

    pip install cadquery-ocp-novtk
    python scripts/opencascade.py > tests/reference/opencascade.json

Each case says two objects twice: in our language, and through OpenCASCADE's own classes.
"""

import importlib
import importlib.metadata
import json
import math
import random
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

# The bindings come without type information.
gp: Any = importlib.import_module("OCP.gp")
Geom: Any = importlib.import_module("OCP.Geom")
GeomAPI: Any = importlib.import_module("OCP.GeomAPI")
GeomAdaptor: Any = importlib.import_module("OCP.GeomAdaptor")
GCPnts: Any = importlib.import_module("OCP.GCPnts")

RANDOM = random.Random(1)
CASES_OF_EACH_PAIR = 12
SECTIONS_OF_EACH_PAIR = 3
# Half the length of a revolved segment, since OpenCASCADE's general method needs a bounded surface.
REACH = 150.0

Triple = tuple[float, float, float]


@dataclass
class Shape:
    text: str
    geometry: Any


def number(low: float, high: float) -> float:
    return round(RANDOM.uniform(low, high), 1)


def triple(reach: float) -> Triple:
    return (number(-reach, reach), number(-reach, reach), number(-reach, reach))


def placed() -> tuple[str, Any, Any]:
    """A point and a direction: as two arguments, and as OpenCASCADE's."""
    at, along = triple(30), triple(9)
    return f"point{at}, vector{along}", gp.gp_Pnt(*at), gp.gp_Dir(*along)


def line() -> Shape:
    text, at, along = placed()
    return Shape(f"line({text})", Geom.Geom_Line(at, along))


def circle() -> Shape:
    text, at, normal = placed()
    radius = number(20, 70)
    return Shape(f"circle({text}, {radius})", Geom.Geom_Circle(gp.gp_Ax2(at, normal), radius))


def plane() -> Shape:
    text, at, normal = placed()
    return Shape(f"plane({text})", Geom.Geom_Plane(at, normal))


def sphere() -> Shape:
    at, radius = triple(30), number(25, 60)
    frame = gp.gp_Ax3(gp.gp_Pnt(*at), gp.gp_Dir(0, 0, 1))
    return Shape(f"sphere(point{at}, {radius})", Geom.Geom_SphericalSurface(frame, radius))


def cylinder() -> Shape:
    text, at, along = placed()
    radius = number(15, 50)
    return Shape(f"cylinder(line({text}), {radius})", Geom.Geom_CylindricalSurface(gp.gp_Ax3(at, along), radius))


def cone() -> Shape:
    """Both nappes, as OpenCASCADE has them."""
    text, at, along = placed()
    half_angle = number(15, 70)
    frame = gp.gp_Ax3(at, along)
    slant = along.Rotated(gp.gp_Ax1(at, frame.YDirection()), math.radians(half_angle))
    generator = f"line(point{at.Coord()}, vector{slant.Coord()})"
    return Shape(f"revolve({generator}, line({text}))", Geom.Geom_ConicalSurface(frame, math.radians(half_angle), 0))


def torus() -> Shape:
    text, at, along = placed()
    major, tube = number(35, 60), number(10, 30)
    return Shape(f"torus({text}, {major}, {tube})", Geom.Geom_ToroidalSurface(gp.gp_Ax3(at, along), major, tube))


def revolved(generator: Shape) -> Shape:
    text, at, along = placed()
    surface = Geom.Geom_SurfaceOfRevolution(generator.geometry, gp.gp_Ax1(at, along))
    return Shape(f"revolve({generator.text}, line({text}))", surface)


def hyperboloid() -> Shape:
    whole = line()
    ends = ", ".join(f"on({whole.text}, {end})" for end in (-REACH, REACH))
    return revolved(Shape(f"segment({ends})", Geom.Geom_TrimmedCurve(whole.geometry, -REACH, REACH)))


def toroid() -> Shape:
    return revolved(circle())


def rounded(point: Any) -> list[float]:
    return [round(coordinate, 9) for coordinate in point.Coord()]


def crossings(curve: Shape, surface: Shape) -> dict[str, Any]:
    found = GeomAPI.GeomAPI_IntCS(curve.geometry, surface.geometry)
    assert found.IsDone()
    points: list[list[float]] = []
    for index in range(1, found.NbPoints() + 1):
        point = rounded(found.Point(index))
        if all(math.dist(point, known) > 1e-5 for known in points):
            points.append(point)
    return {"first": curve.text, "second": surface.text, "points": points}


def section(surface: Shape, knife: Shape) -> dict[str, Any]:
    found = GeomAPI.GeomAPI_IntSS(surface.geometry, knife.geometry, 1e-7)
    assert found.IsDone()
    length = 0.0
    points = []
    for index in range(1, found.NbLines() + 1):
        curve = found.Line(index)
        first, last = curve.FirstParameter(), curve.LastParameter()
        length += GCPnts.GCPnts_AbscissaPoint.Length_s(GeomAdaptor.GeomAdaptor_Curve(curve), 1e-9)
        points += [rounded(curve.Value(first + (last - first) * share)) for share in (0.3, 0.7)]
    return {"first": surface.text, "second": knife.text, "length": round(length, 6), "through": points}


def listed(cases: list[dict[str, Any]]) -> str:
    return "[\n" + ",\n".join(json.dumps(case) for case in cases) + "\n]"


def main() -> None:
    surfaces: list[Callable[[], Shape]] = [plane, sphere, cylinder, cone, torus, hyperboloid, toroid]
    pairs = [(curve, surface) for surface in surfaces for curve in (line, circle)]
    # Sections are compared by their length, so only bounded ones will do.
    cuts = [(surface, sphere) for surface in surfaces] + [(torus, plane), (hyperboloid, plane), (toroid, plane)]
    points = [crossings(curve(), surface()) for curve, surface in pairs for _ in range(CASES_OF_EACH_PAIR)]
    curves = [section(surface(), knife()) for surface, knife in cuts for _ in range(SECTIONS_OF_EACH_PAIR)]
    source = json.dumps(f"cadquery-ocp-novtk {importlib.metadata.version('cadquery-ocp-novtk')}")
    print(f'{{"source": {source},\n"crossings": {listed(points)},\n"sections": {listed(curves)}}}')


if __name__ == "__main__":
    main()

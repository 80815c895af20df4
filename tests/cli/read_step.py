"""Prints as JSON what OpenCASCADE finds in STEP files, in millimetres.

read_step.py FILE…                            the named parts of each
read_step.py --cross FILE X Y Z NX NY NZ R    where the section of each torus by a circle's plane meets that circle
"""

import importlib
import json
import sys
from collections.abc import Iterator
from typing import Any

# The bindings come without type information.
OCP: Any = importlib.import_module("OCP")
ShapeKind: Any = OCP.TopAbs.TopAbs_ShapeEnum
ShapeTool: Any = OCP.XCAFDoc.XCAFDoc_ShapeTool
TopoDS: Any = OCP.TopoDS.TopoDS
Measure: Any = OCP.BRepGProp.BRepGProp
# A section is a spline that OpenCASCADE fits to 1e-7; nearer than this to the circle, it crosses it.
CROSSING = 1e-4
# Of areas and volumes.
ACCURACY = 1e-9


def within(shape: Any, kind: Any, outside: Any = ShapeKind.TopAbs_SHAPE) -> Iterator[Any]:
    explorer = OCP.TopExp.TopExp_Explorer(shape, kind, outside)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def measured(measure: Any, shape: Any, *accuracy: float) -> float:
    properties = OCP.GProp.GProp_GProps()
    measure(shape, properties, *accuracy)
    return float(properties.Mass())


def surface_kind(face: Any) -> str:
    return str(OCP.BRepAdaptor.BRepAdaptor_Surface(TopoDS.Face(face)).GetType().name.removeprefix("GeomAbs_"))


def name_of(label: Any) -> str:
    name = OCP.TDataStd.TDataStd_Name()
    label.FindAttribute(OCP.TDataStd.TDataStd_Name.GetID_s(), name)
    return str(name.Get().ToExtString())


def solid(shape: Any, colours: Any) -> dict[str, Any]:
    colour = OCP.Quantity.Quantity_Color()
    is_coloured = colours.GetColor(shape, OCP.XCAFDoc.XCAFDoc_ColorType.XCAFDoc_ColorSurf, colour)
    return {
        "volume": measured(Measure.VolumeProperties_s, shape, ACCURACY),
        "faces": sorted(map(surface_kind, within(shape, ShapeKind.TopAbs_FACE))),
        "colour": OCP.Quantity.Quantity_Color.ColorToHex_s(colour).ToCString() if is_coloured else None,
    }


def curve(edge: Any) -> dict[str, Any]:
    adaptor = OCP.BRepAdaptor.BRepAdaptor_Curve(TopoDS.Edge(edge))
    first, last = adaptor.FirstParameter(), adaptor.LastParameter()
    return {
        "kind": adaptor.GetType().name.removeprefix("GeomAbs_"),
        "length": measured(Measure.LinearProperties_s, edge),
        "through": [adaptor.Value(first + (last - first) * step / 40).Coord() for step in range(41)],
    }


def part(shape: Any, colours: Any) -> dict[str, Any]:
    faces = within(shape, ShapeKind.TopAbs_FACE, ShapeKind.TopAbs_SOLID)
    vertices = within(shape, ShapeKind.TopAbs_VERTEX, ShapeKind.TopAbs_EDGE)
    return {
        "solids": [solid(one, colours) for one in within(shape, ShapeKind.TopAbs_SOLID)],
        "surfaces": [
            {"kind": surface_kind(face), "area": measured(Measure.SurfaceProperties_s, face, ACCURACY)}
            for face in faces
        ],
        "curves": [curve(edge) for edge in within(shape, ShapeKind.TopAbs_EDGE, ShapeKind.TopAbs_FACE)],
        "points": [OCP.BRep.BRep_Tool.Pnt_s(TopoDS.Vertex(vertex)).Coord() for vertex in vertices],
    }


def opened(path: str) -> tuple[Any, Any]:
    """The document, and the label of its one assembly."""
    document = OCP.TDocStd.TDocStd_Document(OCP.TCollection.TCollection_ExtendedString("XmlXCAF"))
    reader = OCP.STEPCAFControl.STEPCAFControl_Reader()
    assert reader.ReadFile(path) == OCP.IFSelect.IFSelect_ReturnStatus.IFSelect_RetDone, path
    assert reader.Reader().WS().ModelCheckList().IsEmpty(True), f"{path} has faulty entities"
    assert reader.Transfer(document), path
    return document, OCP.XCAFDoc.XCAFDoc_DocumentTool.ShapesLabel_s(document.Main()).FindChild(1, False)


def read(path: str) -> dict[str, Any]:
    document, root = opened(path)
    colours = OCP.XCAFDoc.XCAFDoc_DocumentTool.ColorTool_s(document.Main())
    parts = {}
    for index in range(root.NbChildren()):
        product = OCP.TDF.TDF_Label()
        assert ShapeTool.GetReferredShape_s(root.FindChild(index + 1, False), product), path
        parts[name_of(product)] = part(ShapeTool.GetShape_s(product), colours)
    is_valid = OCP.BRepCheck.BRepCheck_Analyzer(ShapeTool.GetShape_s(root)).IsValid()
    return {"name": name_of(root), "valid": is_valid, "parts": parts}


def crossings(path: str, numbers: list[float]) -> list[Any]:
    _document, root = opened(path)
    frame = OCP.gp.gp_Ax2(OCP.gp.gp_Pnt(*numbers[:3]), OCP.gp.gp_Dir(*numbers[3:6]))
    circle = OCP.Geom.Geom_Circle(frame, numbers[6])
    plane = OCP.gp.gp_Pln(OCP.gp.gp_Ax3(frame))
    points = []
    faces = within(ShapeTool.GetShape_s(root), ShapeKind.TopAbs_FACE, ShapeKind.TopAbs_SOLID)
    for face in (face for face in faces if surface_kind(face) in ("Torus", "SurfaceOfRevolution")):
        section = OCP.BRepAlgoAPI.BRepAlgoAPI_Section(face, plane, False)
        section.Approximation(True)
        section.Build()
        for edge in within(section.Shape(), ShapeKind.TopAbs_EDGE):
            adaptor = OCP.BRepAdaptor.BRepAdaptor_Curve(TopoDS.Edge(edge))
            nearest = OCP.Extrema.Extrema_ExtCC(adaptor, OCP.GeomAdaptor.GeomAdaptor_Curve(circle))
            for index in range(1, nearest.NbExt() + 1):
                on_section, on_circle = OCP.Extrema.Extrema_POnCurv(), OCP.Extrema.Extrema_POnCurv()
                nearest.Points(index, on_section, on_circle)
                if nearest.SquareDistance(index) < CROSSING**2:
                    points.append(on_circle.Value().Coord())
    return points


if __name__ == "__main__":
    if sys.argv[1] == "--cross":
        print(json.dumps(crossings(sys.argv[2], [float(number) for number in sys.argv[3:]])))
    else:
        print(json.dumps([read(path) for path in sys.argv[1:]]))

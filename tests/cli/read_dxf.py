"""Audits a DXF file with ezdxf and prints what it holds, in world coordinates, as JSON."""

import json
import sys
from typing import Any

import ezdxf  # type: ignore[import-not-found, import-untyped, unused-ignore]


def vertices(entity: Any) -> list[Any]:
    """The points that a CAD user can snap to."""
    match entity.dxftype():
        case "POINT":
            return [entity.dxf.location]
        case "LINE":
            return [entity.dxf.start, entity.dxf.end]
        case "ARC":
            return [entity.start_point, entity.end_point]
        case "CIRCLE":
            return [entity.ocs().to_wcs(entity.dxf.center)]
        case "LWPOLYLINE":
            return list(entity.vertices_in_wcs())
        case "POLYLINE" if entity.is_3d_polyline:
            return list(entity.points())
    return []


def described(entity: Any, layer: Any) -> dict[str, Any]:
    """An entity with its look, whether that is its own or its layer's."""
    kind = entity.dxftype()
    coloured = entity if entity.dxf.hasattr("color") else layer
    return {
        "kind": entity.get_mode() if kind == "POLYLINE" else kind,
        "layer": layer.dxf.name,
        "colour": coloured.dxf.color,
        "rgb": coloured.rgb,
        "line_type": entity.dxf.get("linetype", layer.dxf.linetype),
        "weight": entity.dxf.get("lineweight", layer.dxf.lineweight),
        "vertices": [list(vertex) for vertex in vertices(entity)],
        "flags": entity.dxf.flags if kind == "LWPOLYLINE" else None,
        "radius": entity.dxf.radius if kind == "CIRCLE" else None,
        "text": entity.plain_text() if kind == "TEXT" else None,
    }


def main() -> None:
    document = ezdxf.readfile(sys.argv[1])
    audit = document.audit()
    view = document.viewports.get("*Active")[0].dxf
    axes = ezdxf.math.OCS(view.direction)
    held = {
        "faults": [fault.message for fault in audit.errors + audit.fixes],
        "entities": [described(one, document.layers.get(one.dxf.layer)) for one in document.modelspace()],
        "layers": {
            layer.dxf.name: {"rgb": layer.rgb, "line_type": layer.dxf.linetype, "weight": layer.dxf.lineweight}
            for layer in document.layers
        },
        "header": {name: document.header.get(name) for name in ("$PDMODE", "$PDSIZE", "$INSUNITS")},
        "fonts": [style.dxf.font for style in document.styles],
        "screen_right": list(axes.to_wcs(ezdxf.math.Vec3.from_deg_angle(-view.view_twist))),
    }
    print(json.dumps(held))


if __name__ == "__main__":
    main()

"""Audits a DXF file with ezdxf and prints what it holds, in world coordinates, as JSON."""

import json
import sys

import ezdxf

document = ezdxf.readfile(sys.argv[1])
audit = document.audit()
space = document.modelspace()
held = {
    "faults": [fault.message for fault in audit.errors + audit.fixes],
    "kinds": sorted(
        {f"{one.dxf.layer} {one.get_mode() if one.dxftype() == 'POLYLINE' else one.dxftype()}" for one in space}
    ),
    "points": [list(point.dxf.location) for point in space.query("POINT")],
    "arc_ends": [list(end) for arc in space.query("ARC") for end in (arc.start_point, arc.end_point)],
    "circles": [
        {"layer": circle.dxf.layer, "radius": circle.dxf.radius, "centre": list(circle.ocs().to_wcs(circle.dxf.center))}
        for circle in space.query("CIRCLE")
    ],
    "texts": [text.plain_text() for text in space.query("TEXT")],
}
print(json.dumps(held))

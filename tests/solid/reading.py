"""Reads solids back as a CAD program or a slicer would, and cuts them into shapely shapes."""

import tempfile
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations
from pathlib import Path

import numpy as np
import shapely
from build123d import Compound, GeomType, Location, Shape, import_step
from configurators import built_in
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.BRepAlgoAPI import BRepAlgoAPI_Section
from OCP.GCPnts import GCPnts_QuasiUniformDeflection
from OCP.gp import gp_Dir, gp_Pln, gp_Pnt
from scipy.spatial import KDTree

CONFIGURATOR = built_in()
STL_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
STEEL_KG_MM3 = 7.85e-6
SAG_MM = 0.0005
SHARES = np.linspace(0, 1, 13).tolist()
X, Y, Z = range(3)


def best(**requirement):
    result = CONFIGURATOR.solve(requirement, limit=1, explain=False, recommend=False)
    return (result.designs or result.unverified)[0]


@dataclass
class Body:
    """A part in its place."""

    path: tuple[str, ...]
    shape: Shape
    cuts: dict = field(default_factory=dict)

    @property
    def name(self):
        return self.path[-1].partition("__")[0]  # the importer turns " (" into that

    @cached_property
    def corners(self):
        return np.array([tuple(vertex) for vertex in self.shape.vertices()])

    @cached_property
    def box(self):
        """A little too large round curved faces."""
        box = self.shape.bounding_box(optimal=False)
        return np.array([tuple(box.min), tuple(box.max)]).T

    @property
    def centre(self):
        """x + iy of the axis of a part that lies along z."""
        return complex(*tuple(self.shape.location.position)[:2])

    @property
    def radii(self):
        return np.abs(self.corners[:, X] + 1j * self.corners[:, Y] - self.centre)

    @property
    def ends(self):
        return self.corners[:, Z].min(), self.corners[:, Z].max()

    @cached_property
    def faces(self):
        """Each with its surface, its range of parameters and the corners of that range."""
        found = []
        for face in self.shape.faces():
            surface = BRepAdaptor_Surface(face.wrapped)
            us = surface.FirstUParameter(), surface.LastUParameter()
            vs = surface.FirstVParameter(), surface.LastVParameter()
            corners = np.array([[surface.Value(u, v).Coord() for v in vs] for u in us])
            is_whole = face.geom_type != GeomType.PLANE and abs(us[1] - us[0]) < 1.5
            found.append((face, surface, us, vs, corners, is_whole))
        return found

    def cut(self, at_mm, axis=Z):
        """The metal in a plane across the part's own axis. Its coordinates are the other two axes."""
        if (at_mm, axis) not in self.cuts:
            self.cuts[at_mm, axis] = enclosed([np.delete(line, axis, 1) for line in self.lines(at_mm, axis)])
        return self.cuts[at_mm, axis]

    def lines(self, at_mm, axis):
        """The kernel takes 10 s to section a set of teeth, so they are followed along their surfaces."""
        normal = np.eye(3)[axis]
        plane = gp_Pln(gp_Pnt(*normal * at_mm), gp_Dir(*normal))
        for face, surface, us, vs, corners, is_whole in self.faces:
            heights = corners[..., axis]
            if not heights.min() < at_mm < heights.max():
                continue
            if is_whole:
                v = vs[0] + (vs[1] - vs[0]) * (at_mm - heights[0, 0]) / (heights[0, 1] - heights[0, 0])
                line = np.array(
                    [surface.Value(us[0] + (us[1] - us[0]) * share, v).Coord() for share in SHARES]
                )
                assert abs(line[:, axis] - at_mm).max() < 1e-5
                yield line
            else:
                for edge in Compound(BRepAlgoAPI_Section(face.wrapped, plane).Shape()).edges():
                    points = GCPnts_QuasiUniformDeflection(BRepAdaptor_Curve(edge.wrapped), SAG_MM)
                    yield np.array([points.Value(index + 1).Coord() for index in range(points.NbPoints())])


def enclosed(lines):
    if not lines:
        return shapely.Polygon()
    ends = np.array([end for line in lines for end in (line[0], line[-1])])
    joined = ends[[min(near) for near in KDTree(ends).query_ball_point(ends, 1e-4)]].reshape(-1, 2, 2)
    for line, (first, last) in zip(lines, joined, strict=True):
        line[0], line[-1] = first, last
    area = shapely.build_area(shapely.MultiLineString(lines))
    assert area.area > 0
    return area


def reopen(step_bytes):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "a.step").write_bytes(step_bytes)
        root = import_step(Path(folder, "a.step"))

    def leaves(node, path, place):
        path, place = (*path, node.label), place * node.location
        if not node.children:
            yield Body(path, type(node)(node.wrapped.Located(place.wrapped)))
        for child in node.children:
            yield from leaves(child, path, place)

    return list(leaves(root, (), Location()))


def named(bodies, name):
    found = [body for body in bodies if body.name == name]
    assert found, f"no {name} among {[body.name for body in bodies]}"
    return found


def stl_triangles(stl_bytes):
    assert len(stl_bytes) == 84 + 50 * int.from_bytes(stl_bytes[80:84], "little")
    return np.frombuffer(stl_bytes, STL_FACET, offset=84)["corners"].astype(float)


def clash_mm(one, other, axis=Z):
    """How thick the metal is that two parts share, at worst, in three planes across their common length."""
    spans = [(max(a[0], b[0]), min(a[1], b[1])) for a, b in zip(one.box, other.box, strict=True)]
    if any(high - low < 1e-2 for low, high in spans):
        return 0.0
    low, high = spans[axis]
    planes = [round(low + share * (high - low), 3) for share in (0.04, 0.51, 0.93)]
    return max(thickness_mm(one.cut(at, axis) & other.cut(at, axis)) for at in planes)


def thickness_mm(shape):
    """Twice the area over the perimeter: the mean width of a sliver."""
    return max((2 * each.area / each.length for each in shapely.get_parts(shape) if each.area), default=0.0)


def clashes(bodies, module_mm, axis=Z):
    """The pairs that share more than the facets of the reading can account for."""
    pairs = combinations(bodies, 2)
    return [(a.name, b.name, mm) for a, b in pairs if (mm := clash_mm(a, b, axis)) > 0.003 * module_mm]


def gap_mm(one, other, at_mm, axis=Z):
    return one.cut(at_mm, axis).distance(other.cut(at_mm, axis))

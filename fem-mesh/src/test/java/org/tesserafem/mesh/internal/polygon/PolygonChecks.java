package org.tesserafem.mesh.internal.polygon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;

/** What every mesh of a polygon must satisfy, with JTS as the judge of the geometry. */
final class PolygonChecks {
  private PolygonChecks() {}

  static Polygon parse(String wkt) {
    try {
      return (Polygon) new WKTReader().read(wkt);
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  static void check(String wkt, MeshSource source) {
    Polygon polygon = parse(wkt);
    MeshData mesh = MeshData.of(source);
    Set<Coordinate> vertices = new HashSet<>(List.of(polygon.getCoordinates()));
    CellBlock block = mesh.blocks().get(0);
    int width = block.type().nodeCount();
    double area = 0;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int i = 0; i < width; i++) {
        Coordinate at = corner(mesh, cell, i);
        double angle = angle(mesh, cell, i);
        if (!(angle > 0 && angle < 180)) {
          throw new AssertionError("a cell is not convex at " + at + " in " + wkt);
        }
        if (width == 3 && angle < 20 && !(vertices.contains(at) && isEar(mesh, cell, i))) {
          throw new AssertionError("an angle of " + angle + " at " + at + " in " + wkt);
        }
        Coordinate origin = corner(mesh, cell, 0);
        Coordinate next = corner(mesh, cell, i + 1);
        area += (at.x - origin.x) * (next.y - origin.y) - (at.y - origin.y) * (next.x - origin.x);
      }
    }
    assertThat(area / 2).isCloseTo(polygon.getArea(), withinPercentage(1e-6));
    IntStream.range(0, mesh.nodeCount()).forEach(node -> vertices.remove(point(mesh, node)));
    assertThat(vertices).as("vertices that are no nodes").isEmpty();
    assertThat(Arrays.stream(block.nodes()).distinct().count()).isEqualTo(mesh.nodeCount());
    assertThat(mesh.exterior()).usingRecursiveComparison().isEqualTo(Facets.exterior(mesh));
    assertThat(mesh.declaredGroups()).hasSize(1 + polygon.getNumInteriorRing());
    checkRing(mesh, mesh.declaredGroups().get(0), "outer", polygon.getExteriorRing());
    for (int h = 1; h <= polygon.getNumInteriorRing(); h++) {
      checkRing(mesh, mesh.declaredGroups().get(h), "hole" + h, polygon.getInteriorRingN(h - 1));
    }
  }

  static Coordinate corner(MeshData mesh, int cell, int index) {
    CellBlock block = mesh.blocks().get(0);
    return point(mesh, block.node(cell, Math.floorMod(index, block.type().nodeCount())));
  }

  static double angle(MeshData mesh, int cell, int i) {
    return Math.toDegrees(
        Angle.angleBetweenOriented(
            corner(mesh, cell, i + 1), corner(mesh, cell, i), corner(mesh, cell, i - 1)));
  }

  /** Tells whether both edges at a triangle's corner are on the boundary. */
  private static boolean isEar(MeshData mesh, int cell, int corner) {
    GroupData exterior = mesh.exterior();
    return IntStream.range(0, exterior.size())
            .filter(
                i -> exterior.members()[i] == cell && exterior.entities()[i] != (corner + 1) % 3)
            .count()
        == 2;
  }

  private static void checkRing(MeshData mesh, GroupData group, String name, LinearRing ring) {
    assertThat(group.name()).isEqualTo(name);
    double length = 0;
    double farthest = 0;
    for (int i = 0; i < group.size(); i++) {
      Coordinate start = corner(mesh, group.members()[i], group.entities()[i]);
      length += start.distance(corner(mesh, group.members()[i], group.entities()[i] + 1));
      Geometry point = new GeometryFactory().createPoint(start);
      farthest = Math.max(farthest, ring.distance(point));
    }
    assertThat(length).isCloseTo(ring.getLength(), withinPercentage(1e-8));
    double reach = ring.getLength() + ring.getCoordinate().distance(new Coordinate(0, 0));
    assertThat(farthest).isLessThan(2e-15 * reach);
  }

  private static Coordinate point(MeshData mesh, int node) {
    return new Coordinate(mesh.coordinate(node, 0), mesh.coordinate(node, 1));
  }
}

package org.tesserafem.mesh.internal.polygon;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Locale;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.internal.MeshLimits;

/**
 * A valid polygon with holes.
 *
 * @param xy the vertices of all rings in turn, each ring with the inside on its left
 * @param ringStarts the first vertex of the outer ring and of each hole, and last the total
 * @param resolution the shortest edge that the coordinates' precision allows
 */
public record Outline(double[] xy, int[] ringStarts, double resolution) {
  private static final double RELATIVE_RESOLUTION = 1e-12;
  private static final double SMALLEST_EXTENT = 1e-30;
  private static final String EXAMPLE =
      "write it as POLYGON ((0 0, 4 0, 4 3, 0 0), (2 1, 3 1, 3 2, 2 1)), the outer ring first";

  /** Reads and checks well-known text. */
  public static Outline parse(String wkt) {
    Polygon polygon = read(plain(wkt));

    double largest = checkCoordinates(polygon);
    TopologyValidationError error = new IsValidOp(polygon).getValidationError();
    if (error != null) {
      throw new InputException(
          "the polygon is not valid: "
              + error.getMessage().toLowerCase(Locale.ROOT)
              + " at "
              + place(error.getCoordinate().x, error.getCoordinate().y)
              + "; rings must not cross, and holes must lie inside the outer ring and apart");
    }
    double[] xy = new double[2 * polygon.getNumPoints()];
    int[] starts = new int[polygon.getNumInteriorRing() + 2];
    for (int r = 0; r + 1 < starts.length; r++) {
      LinearRing ring = r == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(r - 1);
      Coordinate[] points = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates());
      boolean forwards = Orientation.isCCW(points) == (r == 0);
      int count = points.length - 1;
      for (int i = 0; i < count; i++) {
        Coordinate point = points[forwards ? i : count - i];
        xy[2 * (starts[r] + i)] = point.x;
        xy[2 * (starts[r] + i) + 1] = point.y;
      }
      starts[r + 1] = starts[r] + count;
    }
    return new Outline(
        Arrays.copyOf(xy, 2 * starts[starts.length - 1]), starts, RELATIVE_RESOLUTION * largest);
  }

  /** Replaces what the library cannot read: Fortran's D for E, and no-break spaces. */
  private static String plain(String wkt) {
    char[] text = wkt.replace('\u00a0', ' ').replace('\ufeff', ' ').strip().toCharArray();
    for (int i = 1; i < text.length; i++) {
      if ((text[i] == 'd' || text[i] == 'D')
          && (Character.isDigit(text[i - 1]) || text[i - 1] == '.')) {
        text[i] = 'e';
      }
    }
    return new String(text);
  }

  int ringCount() {
    return ringStarts.length - 1;
  }

  static String place(double x, double y) {
    return "(" + x + ", " + y + ")";
  }

  static InputException tooFine(double x, double y) {
    return new InputException(
        "near "
            + place(x, y)
            + " the polygon has a gap or an edge too small for the precision of its coordinates;"
            + " merge the points there, or move them apart");
  }

  private static Polygon read(String text) {
    if (!text.regionMatches(true, 0, "POLYGON", 0, "POLYGON".length())) {
      throw new InputException("the text is not one POLYGON; " + EXAMPLE);
    }
    CountingReader reader = new CountingReader(text);
    Polygon polygon;
    try {
      polygon = (Polygon) new WKTReader(new RingChecker()).read(reader);
    } catch (ParseException | IllegalArgumentException e) {
      throw unreadable(text, reader.position, String.valueOf(e.getMessage()));
    }
    // The reader stops at the closing bracket, and would drop a hole that stands after it.
    if (reader.position < text.length()) {
      throw unreadable(text, reader.position, "there is more after the closing bracket");
    }
    return polygon;
  }

  private static InputException unreadable(String text, int position, String reason) {
    int end = Math.min(position, text.length());
    return new InputException(
        "the polygon cannot be read at character "
            + end
            + ", after '"
            + text.substring(Math.max(0, end - 24), end).strip()
            + "': "
            + reason
            + (text.matches("(?s).*[0-9],[0-9].*")
                ? "; a comma separates points, so write decimals with a point; "
                : "; ")
            + EXAMPLE);
  }

  /** Returns the largest coordinate. */
  private static double checkCoordinates(Polygon polygon) {
    double largest = 0;
    double z = polygon.getCoordinate().getZ();
    for (Coordinate point : polygon.getCoordinates()) {
      largest = Math.max(largest, Math.max(Math.abs(point.x), Math.abs(point.y)));
      if (!(largest <= MeshLimits.MAX_COORDINATE)) {
        throw new InputException(
            "the polygon's point "
                + place(point.x, point.y)
                + " is out of range; use numbers up to "
                + MeshLimits.MAX_COORDINATE);
      }
      if (Double.compare(point.getZ() + 0.0, z + 0.0) != 0) {
        throw new InputException(
            "the polygon's point "
                + place(point.x, point.y)
                + " is not in the plane of the first; give only x and y, with commas between"
                + " points");
      }
    }
    Envelope box = polygon.getEnvelopeInternal();
    if (box.maxExtent() < SMALLEST_EXTENT) {
      throw new InputException("the polygon is under " + SMALLEST_EXTENT + " wide; scale it up");
    }
    return largest;
  }

  /** Names a bad ring, which the library's own refusal does not. */
  private static final class RingChecker extends GeometryFactory {
    private static final long serialVersionUID = 1L;
    private int rings;

    @Override
    public LinearRing createLinearRing(CoordinateSequence points) {
      String name = rings == 0 ? "the outer ring" : "hole " + rings;
      rings++;
      int last = points.size() - 1;
      if (last < 0) {
        throw new InputException(name + " of the polygon is empty; " + EXAMPLE);
      }
      if (last < 3) {
        throw new InputException(
            name + " of the polygon has too few points; give three or more, then the first again");
      }
      if (!points.getCoordinate(0).equals2D(points.getCoordinate(last))) {
        throw new InputException(
            name
                + " of the polygon ends at "
                + place(points.getX(last), points.getY(last))
                + "; end it with its first point, "
                + place(points.getX(0), points.getY(0)));
      }
      return super.createLinearRing(points);
    }
  }

  /** Knows how far the library's reader, which takes a character at a time, has come. */
  private static final class CountingReader extends StringReader {
    private int position;

    CountingReader(String text) {
      super(text);
    }

    @Override
    public int read() throws IOException {
      position++;
      return super.read();
    }
  }
}

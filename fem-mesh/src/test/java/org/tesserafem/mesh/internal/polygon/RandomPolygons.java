package org.tesserafem.mesh.internal.polygon;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Awkward polygons within the square from -1 to 1. */
final class RandomPolygons {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private RandomPolygons() {}

  /** A spiky star less some smaller ones: sharp corners, short edges, narrow gaps and holes. */
  static String spiky(SplittableRandom random) {
    Geometry shape = star(random, 0, 0, 1);
    for (int holes = random.nextInt(6); holes > 0; holes--) {
      double x = random.nextDouble(-0.5, 0.5);
      double y = random.nextDouble(-0.5, 0.5);
      shape = largestPart(shape.difference(star(random, x, y, random.nextDouble(0.01, 0.25))));
    }
    return shape.toText();
  }

  /** A board less some squares: points in line and on circles, and rings that touch. */
  static String blocky(SplittableRandom random) {
    Geometry shape = FACTORY.toGeometry(new Envelope(-1, 1, -1, 1));
    for (int holes = random.nextInt(20); holes > 0; holes--) {
      double x = random.nextInt(-4, 4) / 4.0;
      double y = random.nextInt(-4, 4) / 4.0;
      Geometry square = FACTORY.toGeometry(new Envelope(x, x + 0.25, y, y + 0.25));
      shape = largestPart(shape.difference(square));
    }
    return shape.toText();
  }

  private static Geometry star(SplittableRandom random, double x, double y, double radius) {
    int count = random.nextInt(4, 30);
    double least = random.nextDouble(0.1, 1);
    Coordinate[] points = new Coordinate[count + 1];
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * (i + random.nextDouble(0.99)) / count;
      double r = radius * random.nextDouble(least, 1);
      points[i] = new Coordinate(x + r * StrictMath.cos(angle), y + r * StrictMath.sin(angle));
    }
    points[count] = points[0];
    return FACTORY.createPolygon(points);
  }

  private static Geometry largestPart(Geometry shape) {
    return IntStream.range(0, shape.getNumGeometries())
        .mapToObj(shape::getGeometryN)
        .max(Comparator.comparingDouble(Geometry::getArea))
        .orElseThrow();
  }
}

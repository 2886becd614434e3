package org.tesserafem.mesh.source;

/**
 * Generates, reads and writes meshes. Bad sizes and bad files are refused with an {@link
 * org.tesserafem.base.InputException}.
 *
 * <pre>{@code
 * MeshSource beam = Meshes.box(4, 1, 1).hexahedra(40, 10, 10);
 * }</pre>
 */
public final class Meshes {
  private Meshes() {}

  /** Starts a rectangle, whose sides are the groups {@code xmin xmax ymin ymax}. */
  public static Rectangle rectangle(double width, double height) {
    return new Rectangle(new double[2], new double[] {width, height});
  }

  /** Starts a box, whose sides are the groups {@code xmin xmax ymin ymax zmin zmax}. */
  public static Box box(double x, double y, double z) {
    return new Box(new double[3], new double[] {x, y, z});
  }

  /**
   * Starts a sector of a ring about the origin, from the x axis anticlockwise. Its sides are the
   * groups {@code inner outer start end}. At 360 degrees it is closed, and has only the first two.
   */
  public static Ring ring(double inner, double outer, double degrees) {
    return new Ring(inner, outer, degrees);
  }
}

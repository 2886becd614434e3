package org.tesserafem.assembly.internal.space;

import java.util.Optional;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.mesh.internal.CellType;

/**
 * How the nodes of a higher-order element follow from the vertices, when the field is linear.
 *
 * @param start where each node's entries start
 */
public record VertexInterpolation(int[] start, int[] vertices, double[] weights) {
  /** Returns the interpolation, unless the space is not one continuous element above degree 1. */
  public static Optional<VertexInterpolation> of(Space space) {
    Layout layout = space.layout();
    return layout.channels() > 1 ? Optional.empty() : of(space, layout.form().fields().get(0));
  }

  /**
   * Returns that of one field, on the nodes of its first component; other nodes have no entries.
   */
  public static Optional<VertexInterpolation> of(Space space, DeclaredField field) {
    Layout layout = space.layout();
    int channel = layout.channelOf(field.firstComponent());
    if (!field.isContinuous() || field.degree() < 2) {
      return Optional.empty();
    }
    int blocks = layout.mesh().blocks().size();
    int[] start = new int[space.nodeCount() + 1];
    for (int block = 0; block < blocks; block++) {
      Placement placement = field.placement(block);
      for (int a = 0; a < placement.size(); a++) {
        setCounts(
            space.table(block),
            layout.width(block),
            layout.column(channel, block) + a,
            placement.verticesOf(a).length,
            start);
      }
    }
    Sparsity.accumulate(start);
    int entries = start[space.nodeCount()];
    VertexInterpolation found =
        new VertexInterpolation(start, new int[entries], new double[entries]);
    for (int block = 0; block < blocks; block++) {
      found.fill(
          space.table(block),
          layout.width(block),
          layout.column(channel, block),
          field.placement(block));
    }
    return Optional.of(found);
  }

  private static void setCounts(int[] table, int width, int unknown, int count, int[] start) {
    for (int k = unknown; k < table.length; k += width) {
      start[table[k] + 1] = count;
    }
  }

  private void fill(int[] table, int width, int column, Placement placement) {
    for (int a = 0; a < placement.size(); a++) {
      int[] corners = placement.verticesOf(a);
      double[] shares =
          CellType.linear(placement.basis().shape()).basis().values(placement.location(a));
      for (int k = 0; k < corners.length; k++) {
        fill(
            table,
            width,
            column + a,
            k,
            column + placement.unknownsOn(0, corners[k])[0],
            shares[corners[k]]);
      }
    }
  }

  /** The last cell to hold a node sets all of its entries, so they agree with each other. */
  private void fill(
      int[] table, int width, int unknown, int entry, int vertexUnknown, double share) {
    for (int first = 0; first < table.length; first += width) {
      int at = start[table[first + unknown]] + entry;
      vertices[at] = table[first + vertexUnknown];
      weights[at] = share;
    }
  }
}

package org.tesserafem.benchmarks.internal;

import java.util.Arrays;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.linalg.internal.RowBuilder;

/** The patterns of linear elements on grids, each of some hundred megabytes. */
public enum Stencil {
  HEAT_TRIANGLES(1, 2000, 1, true),
  HEAT_TETRAHEDRA(1, 130, 130, true),
  HEAT_HEXAHEDRA(1, 110, 110, false),
  ELASTIC_TRIANGLES(2, 1200, 1, true),
  ELASTIC_HEXAHEDRA(3, 60, 60, false);

  private final int blockSize;
  private final int side;
  private final int layers;
  private final boolean simplices;

  Stencil(int blockSize, int side, int layers, boolean simplices) {
    this.blockSize = blockSize;
    this.side = side;
    this.layers = layers;
    this.simplices = simplices;
  }

  private int nodes() {
    return side * side * layers;
  }

  /** Returns the distances from a node to its neighbours, ascending. */
  private int[] offsets() {
    IntList offsets = new IntList();
    for (int k = 0; k < 27; k++) {
      int x = k % 3 - 1;
      int y = k / 3 % 3 - 1;
      int z = k / 9 - 1;
      boolean oneSign = x * y >= 0 && y * z >= 0 && x * z >= 0;
      if ((oneSign || !simplices) && (z == 0 || layers > 1)) {
        offsets.add(x + side * (y + side * z));
      }
    }
    return offsets.toArray();
  }

  /** Returns the least that a product moves: the matrix, x and y, each once. */
  long bytes() {
    long blocks = 0;
    for (int offset : offsets()) {
      blocks += nodes() - Math.abs(offset);
    }
    return blocks * (Integer.BYTES + Double.BYTES * blockSize * blockSize)
        + nodes() * (Integer.BYTES + 2L * Double.BYTES * blockSize);
  }

  BlockMatrix matrix() {
    int[] offsets = offsets();
    double[] block = new double[blockSize * blockSize];
    Arrays.fill(block, 0.5);
    RowBuilder rows =
        new RowBuilder(blockSize, blockSize, nodes(), (long) nodes() * offsets.length);
    for (int node = 0; node < nodes(); node++) {
      for (int offset : offsets) {
        if (node + offset >= 0 && node + offset < nodes()) {
          rows.add(node + offset, block, 0);
        }
      }
      rows.endRow();
    }
    return rows.build().asMatrix(nodes());
  }
}

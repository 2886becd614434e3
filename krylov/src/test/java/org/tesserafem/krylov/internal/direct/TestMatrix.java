package org.tesserafem.krylov.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.linalg.internal.BlockMatrix;

/** Builds the tests' matrices entry by entry. */
final class TestMatrix {
  private final List<TreeMap<Integer, Double>> rows = new ArrayList<>();

  TestMatrix(int order) {
    for (int i = 0; i < order; i++) {
      rows.add(new TreeMap<>());
    }
  }

  /** A box of nodes joined by springs along its axes, free to float, and some spare unknowns. */
  static TestMatrix springs(int nx, int ny, int nz, int spare, Random random) {
    TestMatrix matrix = new TestMatrix(nx * ny * nz + spare);
    for (int i = 0; i < nx * ny * nz; i++) {
      if (i % nx > 0) {
        matrix.spring(i, i - 1, 0.5 + random.nextDouble());
      }
      if (i / nx % ny > 0) {
        matrix.spring(i, i - nx, 0.5 + random.nextDouble());
      }
      if (i >= nx * ny) {
        matrix.spring(i, i - nx * ny, 0.5 + random.nextDouble());
      }
    }
    return matrix;
  }

  int order() {
    return rows.size();
  }

  TestMatrix add(int row, int column, double value) {
    rows.get(row).merge(column, value, Double::sum);
    return this;
  }

  TestMatrix addBoth(int i, int j, double value) {
    return add(i, j, value).add(j, i, value);
  }

  TestMatrix spring(int i, int j, double stiffness) {
    return add(i, i, stiffness).add(j, j, stiffness).addBoth(i, j, -stiffness);
  }

  TestMatrix shift(double value) {
    for (int i = 0; i < order(); i++) {
      add(i, i, value);
    }
    return this;
  }

  TestMatrix scale(double[] rowScales, double[] columnScales) {
    for (int i = 0; i < order(); i++) {
      double rowScale = rowScales[i];
      rows.get(i).replaceAll((j, value) -> value * rowScale * columnScales[j]);
    }
    return this;
  }

  double[] times(double[] x) {
    double[] product = new double[order()];
    for (int i = 0; i < order(); i++) {
      for (Map.Entry<Integer, Double> entry : rows.get(i).entrySet()) {
        product[i] += entry.getValue() * x[entry.getKey()];
      }
    }
    return product;
  }

  /** Returns the matrix in blocks, which are filled up with stored zeros, in oversized arrays. */
  BlockMatrix blocks(int size) {
    int count = order() / size;
    int[] start = new int[count + 1];
    IntList columns = new IntList();
    for (int row = 0; row < count; row++) {
      TreeSet<Integer> used = new TreeSet<>();
      rows.subList(row * size, (row + 1) * size)
          .forEach(entries -> entries.keySet().forEach(j -> used.add(j / size)));
      used.forEach(columns::add);
      start[row + 1] = columns.size();
    }
    columns.add(-1);
    double[] values = new double[columns.size() * size * size];
    BlockMatrix matrix =
        new BlockMatrix(
            size, count, count, Arrays.copyOf(start, count + 3), columns.toArray(), values);
    for (int i = 0; i < order(); i++) {
      for (Map.Entry<Integer, Double> entry : rows.get(i).entrySet()) {
        int k = Entries.find(matrix, i / size, entry.getKey() / size);
        values[(k * size + i % size) * size + entry.getKey() % size] = entry.getValue();
      }
    }
    return matrix;
  }
}

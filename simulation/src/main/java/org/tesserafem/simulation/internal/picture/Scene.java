package org.tesserafem.simulation.internal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The subdomains' drawings as one. Those of a reduced mesh share a point in each common bin. */
public final class Scene {
  private final boolean reduced;
  private final int[] cellCounts;
  private final List<Cells> cells = new ArrayList<>();
  private final int[] subdomainOfPoint;
  private final int[] indexOfPoint;
  private final double[] positions;

  Scene(List<Sketch> sketches) {
    reduced = sketches.get(0).drawing.bins().length > 0;
    cellCounts = new int[sketches.size()];
    int offered = 0;
    for (Sketch sketch : sketches) {
      offered += sketch.drawing.sources().length;
    }
    int[] subdomains = new int[offered];
    int[] indices = new int[offered];
    double[] merits = new double[offered];
    KeyIndex bins = new KeyIndex();
    int count = 0;
    for (int s = 0; s < cellCounts.length; s++) {
      Drawing drawing = sketches.get(s).drawing;
      cellCounts[s] = drawing.cellCount();
      int[] places = new int[drawing.sources().length];
      for (int k = 0; k < places.length; k++) {
        int place = reduced ? bins.numberOf(drawing.bins()[k]) : count;
        double merit = reduced ? drawing.merits()[k] : 0;
        if (place == count || merit > merits[place]) {
          subdomains[place] = s;
          indices[place] = k;
          merits[place] = merit;
        }
        count += place == count ? 1 : 0;
        places[k] = place;
      }
      for (Cells block : drawing.cells()) {
        cells.add(block.renumbered(places));
      }
    }
    subdomainOfPoint = Arrays.copyOf(subdomains, count);
    indexOfPoint = Arrays.copyOf(indices, count);
    double[][] own = new double[cellCounts.length][];
    for (int s = 0; s < own.length; s++) {
      own[s] = sketches.get(s).drawing.positions();
    }
    positions = gather(own, 3);
  }

  /** Returns a row for each point, from the rows of each subdomain's drawing. */
  double[] gather(double[][] rows, int width) {
    double[] joined = new double[indexOfPoint.length * width];
    for (int point = 0; point < indexOfPoint.length; point++) {
      System.arraycopy(
          rows[subdomainOfPoint[point]], indexOfPoint[point] * width, joined, point * width, width);
    }
    return joined;
  }

  /** Tells whether only some of the mesh's nodes are drawn. */
  public boolean reduced() {
    return reduced;
  }

  /** Returns how many cells of the mesh each subdomain has. */
  public int[] cellCounts() {
    return cellCounts;
  }

  /** Returns the cells and, of a solid, the exterior faces. */
  public List<Cells> cells() {
    return cells;
  }

  /** Returns three coordinates a point. */
  public double[] positions() {
    return positions;
  }
}

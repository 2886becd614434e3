package org.tesserafem.physics.internal.shell;

import org.tesserafem.assembly.element.Basis;

/**
 * The tied membrane strains of Bucalem and Bathe's MITC9. The outer tying points lie on the edges,
 * so that neighbours share those constraints even on a distorted mesh.
 *
 * <p>Tying costs a distorted cell the exact patch test, and a flat cell has no need of it. So the
 * plain strains take over smoothly where the cell's rise is too small to lock it.
 */
final class NineNodeMembrane implements Membrane {
  /** The rise over thickness at which both count alike; locking then adds under 0.1% of energy. */
  private static final double SHALLOW = 0.02;

  private final Tying[] tied;
  private final Station centre;
  private final double[] plain = new double[9 * Station.UNKNOWNS];
  private double rise;

  NineNodeMembrane(Basis basis) {
    double[] along = Gauss.points(2);
    double[] across = {0, 0.5, 1};
    tied =
        new Tying[] {
          new Tying(basis, along, across, (at, row) -> at.stretch(0, 0, row)),
          new Tying(basis, across, along, (at, row) -> at.stretch(1, 1, row)),
          new Tying(basis, along, along, (at, row) -> at.stretch(0, 1, row))
        };
    centre = new Station(basis, 0.5, 0.5);
  }

  @Override
  public void load(double[][] nodes, double[][] normals) {
    for (Tying strain : tied) {
      strain.sample(nodes, normals);
    }
    centre.place(nodes);
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (double[] node : nodes) {
      double height = Vectors.dot(node, centre.frame[2]);
      lowest = Math.min(lowest, height);
      highest = Math.max(highest, height);
    }
    rise = highest - lowest;
  }

  @Override
  public void stretch(Station at, double thickness, double[][] rows) {
    double depth = rise / (SHALLOW * thickness);
    double flatness = 1 / (1 + depth * depth);
    for (int k = 0; k < 3; k++) {
      tied[k].interpolate(at, rows[k]);
      at.stretch(k % 2, Math.min(k, 1), plain);
      Vectors.scale(rows[k], 1 - flatness, rows[k]);
      Vectors.add(rows[k], flatness, plain);
    }
  }
}

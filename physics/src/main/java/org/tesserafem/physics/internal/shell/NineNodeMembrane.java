package org.tesserafem.physics.internal.shell;

import org.tesserafem.assembly.element.Basis;

/**
 * The tied membrane strains of Bucalem and Bathe's MITC9. After Wisniewski and Panasz, the strains
 * are taken along the tangents at the cell's centre, which keeps a distorted cell consistent; here
 * those tangents tilt with the surface.
 *
 * <p>A flat cell has no need of tying, and with curved edges would fail the patch test by it. So
 * the plain strains take over smoothly where the cell's rise is too small to lock it.
 */
final class NineNodeMembrane implements Membrane {
  /** The rise over thickness at which both count alike; locking then adds under 0.1% of energy. */
  private static final double SHALLOW = 0.02;

  private final Tying[] tied;
  private final Station centre;
  private final double[][] plain = new double[3][9 * Station.UNKNOWNS];
  private final double[][] sampled = new double[3][9 * Station.UNKNOWNS];

  /** The tying directions at a station, in terms of its own tangents. */
  private final double[][] directions = new double[2][2];

  private final double[] scratch = new double[3];
  private double rise;

  NineNodeMembrane(Basis basis) {
    double[] two = Gauss.points(2);
    double[] three = Gauss.points(3);
    tied =
        new Tying[] {
          new Tying(basis, two, three, (at, row) -> sample(at, 0, 0, row)),
          new Tying(basis, three, two, (at, row) -> sample(at, 1, 1, row)),
          new Tying(basis, two, two, (at, row) -> sample(at, 0, 1, row))
        };
    centre = new Station(basis, 0.5, 0.5);
  }

  @Override
  public void load(double[][] nodes, double[][] normals) {
    centre.place(nodes);
    for (Tying strain : tied) {
      strain.sample(nodes, normals);
    }
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (double[] node : nodes) {
      double height = Vectors.dot(node, centre.frame[2]);
      lowest = Math.min(lowest, height);
      highest = Math.max(highest, height);
    }
    rise = highest - lowest;
  }

  private void sample(Station at, int i, int j, double[] row) {
    at.stretch(plain);
    findDirections(at);
    contract(plain, i, j, row);
  }

  @Override
  public void stretch(Station at, double thickness, double[][] rows) {
    for (int k = 0; k < 3; k++) {
      tied[k].interpolate(at, sampled[k]);
    }
    findDirections(at);
    invertDirections();
    at.stretch(plain);
    double depth = rise / (SHALLOW * thickness);
    double flatness = 1 / (1 + depth * depth);
    for (int k = 0; k < 3; k++) {
      contract(sampled, k % 2, Math.min(k, 1), rows[k]);
      Vectors.scale(rows[k], 1 - flatness, rows[k]);
      Vectors.add(rows[k], flatness, plain[k]);
    }
  }

  /** Turns the centre's tangents by the least rotation that takes its normal to the station's. */
  private void findDirections(Station at) {
    double[] from = centre.frame[2];
    double[] to = at.frame[2];
    for (int i = 0; i < 2; i++) {
      double tilt = Vectors.dot(centre.tangents[i], to) / (1 + Vectors.dot(from, to));
      Vectors.scale(scratch, -tilt, from);
      Vectors.add(scratch, 1, centre.tangents[i]);
      Vectors.scale(directions[i], Vectors.dot(scratch, at.frame[0]), at.inverse[0]);
      Vectors.add(directions[i], Vectors.dot(scratch, at.frame[1]), at.inverse[1]);
    }
  }

  private void invertDirections() {
    double first = directions[0][0];
    double determinant = first * directions[1][1] - directions[0][1] * directions[1][0];
    directions[0][0] = directions[1][1] / determinant;
    directions[1][1] = first / determinant;
    directions[0][1] /= -determinant;
    directions[1][0] /= -determinant;
  }

  /** Gives a tensor's component along two of the directions. */
  private void contract(double[][] tensor, int i, int j, double[] row) {
    double[] a = directions[i];
    double[] b = directions[j];
    scratch[0] = a[0] * b[0];
    scratch[1] = a[1] * b[1];
    scratch[2] = a[0] * b[1] + a[1] * b[0];
    Vectors.blend(row, scratch, tensor);
  }
}

package org.tesserafem.simulation.internal.adapt;

import java.util.List;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.spec.Entry;

/**
 * Watches the facets that boundary entries select by position. New nodes lie on the straight cells,
 * so a condition that describes a curved boundary fails on them, and its facets would drop out.
 */
final class Selections {
  private static final double TOLERATED = 0.2;

  private final List<Entry> entries;
  private final double[] largest;

  Selections(List<Entry> boundaries) {
    entries = boundaries;
    largest = new double[boundaries.size()];
  }

  /** Collective: warns of a condition that has lost facets, and refuses one that has lost many. */
  void check(Subdomain domain) {
    for (int k = 0; k < largest.length; k++) {
      Value where = entries.get(k).where();
      if (where == null) {
        continue;
      }
      double measure = domain.communicator().sum(measure(domain.mesh(), where));
      largest[k] = Math.max(largest[k], measure);
      if (measure < (1 - 1e-9) * largest[k]) {
        String message =
            entries.get(k).origin()
                + ": 'where' lost "
                + (int) Math.ceil(100 * (1 - measure / largest[k]))
                + "% of its facets as the mesh was refined, for new nodes lie on the straight"
                + " cells; select a group with 'on', or widen the condition";
        if (measure < (1 - TOLERATED) * largest[k]) {
          throw new InputException(message);
        }
        domain.remarks().warn(message);
      }
    }
  }

  /** Returns a multiple of the measure of the exterior facets whose vertices meet a condition. */
  private static double measure(MeshData mesh, Value where) {
    GroupData exterior = mesh.exterior();
    CellBlock block = mesh.blocks().get(0);
    int corners = mesh.dimension();
    int[] nodes = new int[exterior.size() * corners];
    for (int i = 0; i < exterior.size(); i++) {
      int[] vertices = block.type().shape().entity(corners - 1, exterior.entities()[i]);
      for (int k = 0; k < corners; k++) {
        nodes[i * corners + k] = block.node(exterior.members()[i], vertices[k]);
      }
    }
    double[] met =
        Interpolation.atPoints(
            mesh.coordinates(), mesh.spaceDimension(), nodes, new double[3], where, 0);
    double sum = 0;
    for (int at = 0; at < nodes.length; at += corners) {
      if (met[at] != 0 && met[at + 1] != 0 && met[at + corners - 1] != 0) {
        double[] side = side(mesh, nodes[at], nodes[at + 1]);
        sum +=
            Points.norm(
                corners == 2 ? side : Points.cross(side, side(mesh, nodes[at], nodes[at + 2])));
      }
    }
    return sum;
  }

  private static double[] side(MeshData mesh, int from, int to) {
    double[] side = new double[3];
    for (int axis = 0; axis < mesh.spaceDimension(); axis++) {
      side[axis] = mesh.coordinate(to, axis) - mesh.coordinate(from, axis);
    }
    return side;
  }
}

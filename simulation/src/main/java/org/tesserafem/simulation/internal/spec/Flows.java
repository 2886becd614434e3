package org.tesserafem.simulation.internal.spec;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.space.Interpolation;
import org.tesserafem.assembly.internal.space.Marks;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.GroupLookup;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.partition.internal.Partitioner;
import org.tesserafem.partition.internal.methods.AlongFlow;

/** Gives a partitioner that follows the flow the velocity of a problem. */
public final class Flows {
  private static final String VELOCITY = "velocity";

  private Flows() {}

  /** Tells whether any region sets a velocity. */
  public static boolean hasVelocity(ProblemSpec spec) {
    return spec.regions().stream().anyMatch(region -> region.settings().containsKey(VELOCITY));
  }

  /** Returns the partitioner of a name, told of the flow if it needs that; null for "auto". */
  public static @Nullable Partitioner partitioner(String name, ProblemSpec spec) {
    Partitioner named = name.equals(Decomposition.AUTO) ? null : Partitioner.named(name);
    if (!(named instanceof AlongFlow)) {
      return named;
    }
    if (!hasVelocity(spec)) {
      throw new InputException(
          "the partitioner '"
              + name
              + "' follows the 'velocity' of the regions, and none sets one; choose another, such"
              + " as rcb");
    }
    return new AlongFlow(mesh -> velocities(spec, mesh));
  }

  /** Whatever is wrong with a region is left for the assembly to refuse. */
  private static double[] velocities(ProblemSpec spec, MeshData mesh) {
    int width = mesh.spaceDimension();
    double[] centres = AlongFlow.centres(mesh);
    double[] velocities = new double[centres.length];
    for (Entry region : spec.regions()) {
      Setting velocity = region.settings().get(VELOCITY);
      if (velocity == null) {
        continue;
      }
      int[] cells = Marks.list(cellsOf(region, mesh, centres));
      for (int axis = 0; axis < Math.min(width, velocity.values().size()); axis++) {
        double[] values =
            Interpolation.atPoints(
                centres, width, cells, new double[3], velocity.values().get(axis), 0);
        for (int k = 0; k < cells.length; k++) {
          velocities[cells[k] * width + axis] = Double.isFinite(values[k]) ? values[k] : 0;
        }
      }
    }
    return velocities;
  }

  private static boolean[] cellsOf(Entry region, MeshData mesh, double[] centres) {
    boolean[] cells = new boolean[mesh.cellCount()];
    Value where = region.where();
    if (where != null) {
      int[] all = Interpolation.range(cells.length);
      double[] met =
          Interpolation.atPoints(centres, mesh.spaceDimension(), all, new double[3], where, 0);
      for (int cell : all) {
        cells[cell] = met[cell] != 0;
      }
    } else if (region.groups().isEmpty()) {
      Arrays.fill(cells, true);
    }
    for (String name : region.groups()) {
      for (GroupData group : GroupLookup.find(mesh, name)) {
        for (int k = 0; group.dimension() == mesh.dimension() && k < group.size(); k++) {
          cells[group.members()[k]] = true;
        }
      }
    }
    return cells;
  }
}

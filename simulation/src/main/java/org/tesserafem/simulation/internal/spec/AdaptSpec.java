package org.tesserafem.simulation.internal.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.mesh.internal.CellType;

/**
 * How far to refine a mesh where the estimated error is large.
 *
 * @param tolerance the relative error in the energy norm to reach; 0 if the size is the target
 * @param maxCells the size that refinement never passes
 * @param maxPasses the most solves, the one on the given mesh included
 * @param partitioner a partitioner's name, or "auto"
 * @param origin where it was asked for, for messages
 */
public record AdaptSpec(
    double tolerance, int maxCells, int maxPasses, String partitioner, String origin) {
  public static final int DEFAULT_CELLS = 1_000_000;
  public static final int DEFAULT_PASSES = 50;

  /** Returns what is wrong with a tolerance that the user gave, if anything. */
  public static Optional<String> fault(double tolerance) {
    return tolerance > 0 && tolerance < 1
        ? Optional.empty()
        : Optional.of(
            "the tolerance of adaptive refinement is a relative error between 0 and 1, such as 0.05"
                + " for 5%, not "
                + Points.number(tolerance));
  }

  /** Returns why a problem cannot be adapted, a sentence each. */
  List<String> mistakes(ProblemSpec spec, Declaration form, List<CellType> types) {
    List<String> mistakes = new ArrayList<>();
    if (!(spec.analysis() instanceof AnalysisSpec.Static)) {
      mistakes.add("serves static analyses only; refine uniformly instead, with mesh.refine");
    }
    if (!types.stream().allMatch(type -> type.shape().isSimplex())) {
      mistakes.add(
          "needs a mesh of triangles or tetrahedra alone; make one, as with mesh.cell = \""
              + (form.dimension() == 2 ? "triangle" : "tetrahedron")
              + "\", or refine uniformly, with mesh.refine");
    } else if (types.size() > 1 || types.get(0).order() > 1) {
      mistakes.add(
          "needs cells with nodes at their vertices only; mesh to first order and choose"
              + " element = \"lagrange2\", or refine uniformly, with mesh.refine");
    }
    for (Entry boundary : spec.boundaries()) {
      for (String key : form.nodalLoads().keySet()) {
        if (boundary.settings().containsKey(key)) {
          mistakes.add(
              "cannot converge under '"
                  + key
                  + "' ("
                  + boundary.origin()
                  + "), as a load at nodes has no finite energy and grows with their count;"
                  + " spread it over a face, as a traction or a pressure");
        }
      }
    }
    mistakes.replaceAll(mistake -> origin + ": adaptive refinement " + mistake);
    return mistakes;
  }

  public static void write(WireWriter out, @Nullable AdaptSpec spec) {
    out.putBoolean(spec != null);
    if (spec != null) {
      out.putDouble(spec.tolerance);
      out.putInt(spec.maxCells);
      out.putInt(spec.maxPasses);
      out.putString(spec.partitioner);
      out.putString(spec.origin);
    }
  }

  public static @Nullable AdaptSpec read(WireReader in) {
    return in.getBoolean()
        ? new AdaptSpec(in.getDouble(), in.getInt(), in.getInt(), in.getString(), in.getString())
        : null;
  }
}

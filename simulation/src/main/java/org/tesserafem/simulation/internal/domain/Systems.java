package org.tesserafem.simulation.internal.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.assembly.internal.space.VertexInterpolation;
import org.tesserafem.krylov.internal.split.FieldMap;
import org.tesserafem.krylov.internal.split.Splitter;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.linalg.internal.BlockMatrix;

/** Hands a subdomain's matrix to the linear solvers, with all that is known about it. */
public final class Systems {
  private Systems() {}

  /**
   * Collective: returns the system of a matrix whose fixed unknowns are eliminated. It is split by
   * field where one multigrid hierarchy cannot serve all: on different elements, or with a
   * constraint.
   */
  public static LocalSystem of(
      Equations equations,
      BlockMatrix matrix,
      boolean symmetric,
      double[][] modes,
      boolean[] fixed) {
    Subdomain domain = equations.domain();
    Hints hints =
        Modes.hints(domain, modes, fixed).withSource(type -> find(type, equations, fixed));
    LocalSystem system = new LocalSystem(domain.plan(), matrix, symmetric, hints);
    boolean constrained = domain.form().has(Role.SCHUR);
    if (domain.layout().channels() == 1 && !constrained) {
      return system;
    }
    BlockMatrix schur =
        new BlockMatrix(
            matrix.blockSize(),
            matrix.rowCount(),
            matrix.columnCount(),
            matrix.rowStart(),
            matrix.columns(),
            new double[constrained ? matrix.values().length : 0]);
    if (constrained) {
      equations.assemble(Set.of(Role.SCHUR), 0, null, schur, null);
    }
    List<FieldMap> fields = new ArrayList<>();
    for (DeclaredField field : domain.form().fields()) {
      Hints.Interpolation parents =
          VertexInterpolation.of(domain.space(), field)
              .map(
                  found ->
                      new Hints.Interpolation(found.start(), found.vertices(), found.weights()))
              .orElse(null);
      fields.add(
          new FieldMap(
              field.name(),
              field.components(),
              domain.form().isConstraint(field),
              unknowns(domain.space(), field),
              parents));
    }
    return Splitter.split(system, fields, schur);
  }

  private static @Nullable Object find(Class<?> type, Equations equations, boolean[] fixed) {
    for (HintProvider provider : ServiceLoader.load(HintProvider.class)) {
      if (provider.type() == type) {
        return provider.provide(equations, fixed);
      }
    }
    return null;
  }

  /** Returns a field's unknowns node by node, in the order of its first component's. */
  private static int[] unknowns(Space space, DeclaredField field) {
    int first = field.firstComponent();
    int[] nodes =
        IntStream.range(0, space.nodeCount())
            .filter(node -> space.unknown(node, first) >= 0)
            .toArray();
    int[] unknowns = new int[nodes.length * field.size()];
    for (int c = 0; c < field.size(); c++) {
      int[] partners = partners(space, first, first + c);
      for (int k = 0; k < nodes.length; k++) {
        unknowns[k * field.size() + c] = space.unknown(partners[nodes[k]], first + c);
      }
    }
    return unknowns;
  }

  /** Returns, for each node of one component, the node of another at the same place. */
  private static int[] partners(Space space, int component, int other) {
    Layout layout = space.layout();
    int[] partners = new int[space.nodeCount()];
    for (int block = 0; block < layout.mesh().blocks().size(); block++) {
      int[] table = space.table(block);
      int from = layout.column(layout.channelOf(component), block);
      int to = layout.column(layout.channelOf(other), block);
      int count = layout.placement(layout.channelOf(component), block).size();
      for (int cell = 0, width = layout.width(block); cell < table.length; cell += width) {
        for (int a = 0; a < count; a++) {
          partners[table[cell + from + a]] = table[cell + to + a];
        }
      }
    }
    return partners;
  }
}

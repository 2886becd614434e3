package org.tesserafem.simulation.internal.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Subdomain;

/**
 * The linear matrices and the load of a problem, each assembled again only if it varies in time.
 */
final class Operators {
  private final Equations equations;
  private final Subdomain domain;
  private final BlockMatrix pattern;
  private final boolean lumped;
  private final Map<Role, Held> held = new EnumMap<>(Role.class);
  private double[] load = new double[0];
  private boolean loadVaries = true;
  private int revision;

  private record Held(BlockMatrix matrix, double time, Equations.Traits traits) {}

  /** With {@code lumped}, the matrix of the highest time derivative is made diagonal. */
  Operators(Equations equations, boolean lumped) {
    this.equations = equations;
    this.lumped = lumped;
    domain = equations.domain();
    pattern = equations.emptyMatrix();
  }

  /** Collective: returns this subdomain's share of the matrix of a role. */
  BlockMatrix matrix(Role role, double time) {
    Held known = held.get(role);
    if (known == null || (known.traits.timeDependent() && known.time != time)) {
      BlockMatrix matrix = Matrices.zeros(pattern);
      known = new Held(matrix, time, equations.assemble(Set.of(role), time, null, matrix, null));
      if (lumped && role == (domain.form().has(Role.MASS) ? Role.MASS : Role.DAMPING)) {
        Lumping.lump(domain, matrix);
      }
      held.put(role, known);
      revision++;
    }
    return known.matrix;
  }

  /** Collective: returns this subdomain's share of a sum of matrices, which must not be changed. */
  BlockMatrix sum(List<Term> terms) {
    if (terms.size() == 1 && terms.get(0).factor() == 1) {
      return matrix(terms.get(0).role(), terms.get(0).time());
    }
    BlockMatrix sum = Matrices.zeros(pattern);
    for (Term term : terms) {
      Matrices.add(sum, term.factor(), matrix(term.role(), term.time()));
    }
    return sum;
  }

  boolean lumped() {
    return lumped;
  }

  /** Collective: returns this subdomain's share of the load, in a new array. */
  double[] load(double time) {
    if (loadVaries) {
      load = new double[domain.space().unknownCount()];
      loadVaries = equations.assemble(Set.of(Role.LOAD), time, null, null, load).timeDependent();
    }
    return load.clone();
  }

  /** Tells whether all matrices so far are symmetric. */
  boolean symmetric() {
    return held.values().stream().allMatch(known -> known.traits.symmetric());
  }

  /** Returns a number that changes whenever a matrix has. */
  int revision() {
    return revision;
  }
}

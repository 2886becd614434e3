package org.tesserafem.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Spelling;
import org.tesserafem.mesh.Mesh;
import org.tesserafem.simulation.internal.result.Adaptation;
import org.tesserafem.simulation.internal.result.NodalFields;
import org.tesserafem.simulation.internal.result.RunResult;

/**
 * The results of a solve that converged. Stresses and fluxes are averaged at the nodes within each
 * material, but for {@link Problem#withoutAveraging}. A name that does not exist is refused with an
 * {@link InputException}.
 */
public final class Solution {
  private final RunResult result;

  Solution(RunResult result) {
    this.result = result;
  }

  /** Returns the value of the probe of that name. */
  public double probe(String name) {
    return named(result.findings().probes(), "probe", name);
  }

  /** Returns the least nodal value of a result, such as {@code u} or {@code stress_xx}. */
  public double min(String field) {
    return named(result.findings().ranges(), "field", field)[0];
  }

  /** Returns the greatest nodal value of a result. */
  public double max(String field) {
    return named(result.findings().ranges(), "field", field)[1];
  }

  /**
   * Returns, by component, the force that a support puts on the body; for a scalar, the inflow. A
   * support is named by its group, by its groups joined with "+", or by its condition.
   */
  public double[] reaction(String support) {
    return named(result.findings().reactions(), "support", support).clone();
  }

  /**
   * Returns the error against the exact solution in the norm {@code l2}, {@code h1} or {@code max}.
   * Where it covers several fields, each has its own too, as in {@code l2_velocity}.
   */
  public double error(String norm) {
    if (result.findings().errors().isEmpty()) {
      throw new InputException("no error was measured; give the problem an exact solution");
    }
    return named(result.findings().errors(), "norm", norm);
  }

  /** Returns the time levels of a transient analysis, from 0. */
  public double[] times() {
    return result.course().times().clone();
  }

  /** Returns a probe's value at each time level. */
  public double[] history(String probe) {
    return named(result.course().probes(), "probe history", probe).clone();
  }

  /** Returns the kinetic plus the strain energy at each time level, for linear motion. */
  public double[] energies() {
    return result.course().energies().clone();
  }

  /** Returns the frequencies of a modal analysis, ascending, in cycles per unit of time. */
  public double[] frequencies() {
    return result.course().frequencies().clone();
  }

  /** Returns the relative residual before and after each Newton iteration of the last step. */
  public double[] newtonResiduals() {
    return result.course().newtonResiduals().clone();
  }

  /**
   * Returns the estimated relative error in the energy norm at each pass of adaptive refinement.
   * The last is this solution's, whose field {@code error_estimate} shows where it lies.
   */
  public double[] estimatedErrors() {
    return result.course().adaptation().passes().stream()
        .mapToDouble(Adaptation.Pass::estimate)
        .toArray();
  }

  /** Tells whether adaptive refinement, if any, met its target; if not, a note says why. */
  public boolean targetMet() {
    return result.course().adaptation().met();
  }

  /** Returns a result at each node of the mesh; where it jumps, the value on one side. */
  public double[] nodalValues(String field) {
    return fields().values(field);
  }

  /**
   * Returns the nodes and cells that the results lie on, in the order of {@link #nodalValues}. Its
   * only group is {@code boundary}.
   */
  public Mesh mesh() {
    return fields().mesh();
  }

  /**
   * Writes all results as a binary VTU file, whole or not at all. A name that ends in {@code .pvtu}
   * gets an index, and beside it a folder with files for each subdomain.
   */
  public void write(Path file) {
    fields().write(file);
  }

  /** Returns the count of unknowns, fixed ones too. */
  public long unknowns() {
    return result.unknowns();
  }

  /** Returns how many lost members the run survived. */
  public int recoveries() {
    return result.recoveries();
  }

  /** Returns the iterations of all linear solves on the final mesh together. */
  public int iterations() {
    return result.solver().iterations();
  }

  /** Returns the true residual of the free unknowns, relative to the right-hand side. */
  public double relativeResidual() {
    return result.solver().relativeResidual();
  }

  /**
   * Returns one of the numbers that the last linear solve tells of itself: {@code exchanges},
   * {@code reductions}, {@code messages} and {@code bytes} of the busiest subdomain, and those of
   * its preconditioner.
   */
  public double solverFigure(String name) {
    return named(result.solver().figures(), "solver figure", name);
  }

  /**
   * Returns the time spent on {@code mesh}, {@code partition}, {@code assembly}, {@code setup},
   * {@code solve} or {@code output}.
   */
  public double seconds(String phase) {
    return named(result.seconds(), "phase", phase);
  }

  /** Returns what was mended, assumed or doubted on the way, a sentence each. Read them. */
  public List<String> notes() {
    return result.notes();
  }

  private NodalFields fields() {
    NodalFields fields = result.fields();
    if (fields == null) {
      throw new InputException(
          "the fields were not kept; solve the problem without withoutFields()");
    }
    return fields;
  }

  private static <T> T named(Map<String, T> known, String what, String name) {
    T value = known.get(name);
    if (value == null) {
      throw new InputException(Spelling.unknown(what, name, known.keySet()));
    }
    return value;
  }

  /** Returns a line on the size of the problem and how it was solved. */
  @Override
  public String toString() {
    return result.unknowns()
        + " unknowns in "
        + result.subdomains()
        + " subdomains, "
        + result.solver().method()
        + " with "
        + result.solver().preconditioner()
        + ", "
        + iterations()
        + " iterations";
  }
}

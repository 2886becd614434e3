package org.tesserafem.krylov.internal.system;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How the unknowns of a system fall into fields, for the block preconditioners.
 *
 * @param parts in the order in which a triangular sweep solves them, so the constraints come first
 * @param weights for each unknown, the power of two that its row and its column have been
 *     multiplied by, so that the fields count alike in a residual whatever their units
 */
public record Fields(List<Part> parts, double[] weights) {
  /** Stands for a system that is not split. */
  public static final Fields NONE = new Fields(List.of(), new double[0]);

  /** Some of the unknowns, with a system of their own. */
  public static final class Part {
    private final String name;
    private final boolean constraint;
    private final int[] unknowns;
    private final Supplier<DistributedSystem> builder;
    private @Nullable DistributedSystem system;

    /** Takes the part's unknowns by their places in the whole system. */
    public Part(
        String name, boolean constraint, int[] unknowns, Supplier<DistributedSystem> builder) {
      this.name = name;
      this.constraint = constraint;
      this.unknowns = unknowns;
      this.builder = builder;
    }

    public String name() {
      return name;
    }

    public boolean isConstraint() {
      return constraint;
    }

    public int[] unknowns() {
      return unknowns;
    }

    /** Collective: returns the diagonal block; for a constraint, what stands in for its Schur's. */
    public DistributedSystem system() {
      if (system == null) {
        system = builder.get();
      }
      return system;
    }
  }

  /** Turns a load into that of the weighted system, or that system's solution into the true one. */
  public void weigh(double[] vector) {
    for (int i = 0; i < weights.length; i++) {
      vector[i] *= weights[i];
    }
  }

  /** Undoes {@link #weigh}. */
  public void unweigh(double[] vector) {
    for (int i = 0; i < weights.length; i++) {
      vector[i] /= weights[i];
    }
  }
}

package org.tesserafem.simulation;

import org.tesserafem.base.InputException;
import org.tesserafem.simulation.internal.run.MemberJob;
import org.tesserafem.simulation.internal.spec.ProblemSpec;

/** Instantiates {@link ProblemDefinition} classes, here and on members. */
final class Definitions {
  private Definitions() {}

  static ProblemDefinition create(String className) {
    try {
      return Class.forName(className, false, Thread.currentThread().getContextClassLoader())
          .asSubclass(ProblemDefinition.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new InputException(
          "cannot create "
              + className
              + " ("
              + e
              + "); it must be a public ProblemDefinition on the class path, with a public"
              + " constructor that takes nothing",
          e);
    }
  }

  /** The job that members find as a service. */
  public static final class Job extends MemberJob {
    @Override
    protected ProblemSpec define(String className) {
      Problem problem = new Problem(null);
      create(className).define(problem);
      return problem.spec();
    }
  }
}

package org.tesserafem.krylov.internal.solve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.direct.SingularRow;
import org.tesserafem.krylov.internal.method.KrylovMethod;
import org.tesserafem.krylov.internal.method.StopReason;
import org.tesserafem.krylov.internal.precondition.GatheredFactors;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Preconditioner;

/** The choices that are left for one system, the quickest first. Every call is collective. */
final class Ladder {
  private final DistributedSystem system;
  private final SolverSettings settings;
  private final Consumer<String> notes;
  private final Deque<Choice> ladder;

  /** Why the direct solver refused a bare matrix, on which the iteration then goes on. */
  private @Nullable InputException singular;

  /** A choice that has been set up. */
  record Stage(Choice choice, MethodProvider.Iteration built) {
    Preconditioner preconditioner() {
      return built.preconditioner();
    }

    KrylovMethod method() {
      return built.method();
    }
  }

  Ladder(DistributedSystem system, SolverSettings settings, Consumer<String> notes) {
    this.system = system;
    this.settings = settings;
    this.notes = notes;
    ladder = new ArrayDeque<>(Choice.ladder(settings, system));
    Choice first = ladder.element();
    boolean named = !settings.preconditioner().equals(SolverSettings.AUTO);
    if (settings.method().equals(SolverSettings.AUTO)
        || (!named && !first.isDirect() && settings.methodProvider() == null)) {
      notes.accept("auto chose " + first.label() + " (" + Choice.grounds(system) + ")");
    } else if (named && first.isDirect()) {
      notes.accept(
          "the direct solver needs no preconditioner, so "
              + settings.preconditioner()
              + " is unused");
    }
  }

  boolean isEmpty() {
    return ladder.isEmpty();
  }

  Choice next() {
    return ladder.element();
  }

  /** Tells whether a slow iteration should give way to the next choice. */
  boolean isImpatient() {
    return !ladder.isEmpty()
        && singular == null
        && settings.preconditioner().equals(SolverSettings.AUTO);
  }

  /** Builds the next choice that does not refuse the matrix, or throws the last refusal. */
  Stage climb() {
    String unsaid = "";
    while (true) {
      Choice choice = ladder.remove();
      try {
        Stage built = new Stage(choice, choice.build(system, settings, notes));
        if (!unsaid.isEmpty()) {
          notes.accept(unsaid);
        }
        return built;
      } catch (InputException refusal) {
        if (choice.isDirect() && GatheredFactors.isSingular(refusal)) {
          singular = refusal;
          ladder.clear();
          if (!SingularRow.isStructural(refusal)) {
            ladder.addAll(Choice.forSingular(settings, system));
          }
        }
        if (ladder.isEmpty()) {
          throw refusal;
        }
        unsaid =
            choice.label()
                + " cannot be used: "
                + refusal.getMessage()
                + "; turning to "
                + ladder.element().label();
        // Under another method a preconditioner mostly refuses again, so the note waits.
        if (!ladder.element().preconditioner().equals(choice.preconditioner())) {
          notes.accept(unsaid);
          unsaid = "";
        }
      }
    }
  }

  /** Only a true solution shows that a singular system has one: rounding excuses nothing there. */
  void judgeSingular(StopReason reason) {
    if (singular == null) {
      return;
    }
    if (reason != StopReason.CONVERGED) {
      throw new InputException(
          singular.getMessage()
              + ". Iterating found no solution either, so the right-hand side seems to be one that"
              + " no x gives",
          singular);
    }
    notes.accept(
        "the matrix is singular but the system is consistent, so this is one of many solutions");
  }
}

package org.tesserafem.assembly.internal.expression;

import java.util.Arrays;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.lanes.Lanes;

/** Evaluates one value at many points, an operation at a time. It belongs to one thread. */
public final class BatchEvaluator {
  private final Value value;
  private final double[][] registers;

  /** Prepares for up to {@code capacity} points per call. */
  public BatchEvaluator(Value value, int capacity) {
    this.value = value;
    if (value instanceof Expression expression) {
      Program program = expression.program;
      registers = new double[program.size()][capacity];
      for (int r = Program.INPUTS; r < registers.length; r++) {
        Arrays.fill(registers[r], program.valueOf(r));
      }
    } else {
      registers = new double[0][];
    }
  }

  /** Fills {@code out} with the value at {@code n} points, given as arrays of x, y and z. */
  public void evaluate(double[][] position, double time, double[] out, int n) {
    if (!(value instanceof Expression expression)) {
      for (int i = 0; i < n; i++) {
        out[i] = value.at(position[0][i], position[1][i], position[2][i], time);
      }
      return;
    }
    System.arraycopy(position, 0, registers, 0, 3);
    if (registers[Program.TIME][0] != time) {
      Arrays.fill(registers[Program.TIME], time);
    }
    for (int r = Program.INPUTS; r < registers.length; r++) {
      Program.Step step = expression.program.step(r);
      Operation operation = step.operation();
      if (operation != null) {
        run(
            operation,
            registers[r],
            registers[step.a()],
            registers[step.b()],
            registers[step.c()],
            n);
      }
    }
    System.arraycopy(registers[expression.result], 0, out, 0, n);
  }

  private static void run(
      Operation operation, double[] out, double[] a, double[] b, double[] c, int n) {
    switch (operation) {
      case ADD -> Lanes.sum(out, a, 1, b, n);
      case SUBTRACT -> Lanes.sum(out, a, -1, b, n);
      case MULTIPLY -> Lanes.product(out, a, b, n);
      case DIVIDE -> Lanes.quotient(out, a, b, n);
      case EXP -> exp(out, a, n);
      default -> each(operation, out, a, b, c, n);
    }
  }

  private static void exp(double[] out, double[] a, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.exp(a[i]);
    }
  }

  private static void each(
      Operation operation, double[] out, double[] a, double[] b, double[] c, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = operation.apply(a[i], b[i], c[i]);
    }
  }
}

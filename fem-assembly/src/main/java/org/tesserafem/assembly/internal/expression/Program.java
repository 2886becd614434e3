package org.tesserafem.assembly.internal.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An expression as steps that each fill one register; the first four registers are x, y, z and t.
 * Constants are folded and repeated steps are shared as the program is built.
 */
final class Program {
  static final int INPUTS = 4;
  static final int TIME = 3;

  /** An operation on earlier registers, or without an operation a constant. */
  record Step(@Nullable Operation operation, int a, int b, int c, double constant) {}

  private final List<Step> steps = new ArrayList<>();
  private final Map<List<Object>, Integer> registers = new HashMap<>();

  int constant(double value) {
    return register(List.of(value), new Step(null, 0, 0, 0, value));
  }

  int apply(Operation operation, int a) {
    return apply(operation, a, a, a);
  }

  int apply(Operation operation, int a, int b) {
    return apply(operation, a, b, b);
  }

  int apply(Operation operation, int a, int b, int c) {
    if (isConstant(a) && isConstant(b) && isConstant(c)) {
      return constant(operation.apply(valueOf(a), valueOf(b), valueOf(c)));
    }
    if (operation == Operation.POW && isConstant(b) && (valueOf(b) == 2 || valueOf(b) == 3)) {
      int square = apply(Operation.MULTIPLY, a, a);
      return valueOf(b) == 2 ? square : apply(Operation.MULTIPLY, square, a);
    }
    return register(List.of(operation, a, b, c), new Step(operation, a, b, c, 0));
  }

  private int register(List<Object> key, Step step) {
    if (registers.putIfAbsent(key, size()) == null) {
      steps.add(step);
    }
    return Objects.requireNonNull(registers.get(key));
  }

  int size() {
    return INPUTS + steps.size();
  }

  Step step(int register) {
    return steps.get(register - INPUTS);
  }

  boolean isConstant(int register) {
    return register >= INPUTS && step(register).operation() == null;
  }

  double valueOf(int register) {
    return step(register).constant();
  }
}

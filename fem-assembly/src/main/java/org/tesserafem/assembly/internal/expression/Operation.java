package org.tesserafem.assembly.internal.expression;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What an expression can compute. Truth is 1 or 0, and an undefined operand stays undefined. */
enum Operation {
  NEGATE(1),
  NOT(1),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  LESS(2),
  AT_MOST(2),
  EQUAL(2),
  AND(2),
  OR(2),
  // From here on, each is also a function of that name.
  IF(3),
  POW(2),
  ATAN2(2),
  HYPOT(2),
  MIN(2),
  MAX(2),
  MOD(2),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  SINH(1),
  COSH(1),
  TANH(1),
  EXP(1),
  LOG(1),
  LN(1),
  LOG10(1),
  SQRT(1),
  CBRT(1),
  ABS(1),
  SIGN(1),
  FLOOR(1),
  CEIL(1),
  ROUND(1),
  ERF(1),
  ERFC(1);

  final int operands;

  Operation(int operands) {
    this.operands = operands;
  }

  static Map<String, Operation> functions() {
    Map<String, Operation> functions = new TreeMap<>();
    for (Operation operation : values()) {
      if (operation.compareTo(IF) >= 0) {
        functions.put(operation.name().toLowerCase(Locale.ROOT), operation);
      }
    }
    return functions;
  }

  double apply(double a, double b, double c) {
    return switch (this) {
      case NEGATE -> -a;
      case NOT -> truth(a == 0, a, a);
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case LESS -> truth(a < b, a, b);
      case AT_MOST -> truth(a <= b, a, b);
      case EQUAL -> truth(a == b, a, b);
      case AND -> a == 0 || b == 0 ? 0 : truth(true, a, b);
      case OR -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : truth(false, a, b);
      case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
      case POW -> Math.pow(a, b);
      case ATAN2 -> Math.atan2(a, b);
      case HYPOT -> Math.hypot(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case MOD -> a - b * Math.floor(a / b);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case EXP -> Math.exp(a);
      case LOG, LN -> Math.log(a);
      case LOG10 -> Math.log10(a);
      case SQRT -> Math.sqrt(a);
      case CBRT -> Math.cbrt(a);
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case ROUND -> Math.copySign(Math.floor(Math.abs(a) + 0.5), a);
      case ERF -> Double.isNaN(a) ? a : org.apache.commons.math3.special.Erf.erf(a);
      case ERFC -> Double.isNaN(a) ? a : org.apache.commons.math3.special.Erf.erfc(a);
    };
  }

  private static double truth(boolean holds, double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
  }
}

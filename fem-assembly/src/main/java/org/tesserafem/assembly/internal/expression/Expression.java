package org.tesserafem.assembly.internal.expression;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/** A value that was parsed from text, once. It is never run as Java. */
public final class Expression implements Value {
  final Program program;
  final int result;
  private final String source;
  private final Map<String, Double> constants;
  private final boolean[] inputsUsed;

  private Expression(
      String source,
      Map<String, Double> constants,
      boolean[] inputsUsed,
      Program program,
      int result) {
    this.source = source;
    this.constants = constants;
    this.inputsUsed = inputsUsed;
    this.program = program;
    this.result = result;
  }

  public static Expression parse(String source, Map<String, Double> constants) {
    Parser parser = new Parser(source, constants);
    int result = parser.parse();
    return new Expression(source, parser.constantsUsed, parser.inputsUsed, parser.program, result);
  }

  public static Expression constant(double value) {
    Program program = new Program();
    int result = program.constant(value);
    return new Expression(
        Double.toString(value), Map.of(), new boolean[Program.INPUTS], program, result);
  }

  /**
   * Tells whether the language already gives the name a meaning, so that no constant can have it.
   */
  public static boolean isReserved(String name) {
    return Parser.isReserved(name);
  }

  /** Tells whether a value may differ from point to point; a Java function is taken to. */
  public static boolean variesInSpace(Value value) {
    return !(value instanceof Expression known)
        || known.inputsUsed[0]
        || known.inputsUsed[1]
        || known.inputsUsed[2];
  }

  /** Tells whether a value may change with time; a Java function is taken to. */
  public static boolean variesInTime(Value value) {
    return !(value instanceof Expression known) || known.inputsUsed[Program.TIME];
  }

  public boolean isConstant() {
    return program.isConstant(result);
  }

  @Override
  public double at(double x, double y, double z, double t) {
    double[] registers = new double[program.size()];
    registers[0] = x;
    registers[1] = y;
    registers[2] = z;
    registers[Program.TIME] = t;
    for (int r = Program.INPUTS; r < registers.length; r++) {
      Program.Step step = program.step(r);
      Operation operation = step.operation();
      registers[r] =
          operation == null
              ? step.constant()
              : operation.apply(registers[step.a()], registers[step.b()], registers[step.c()]);
    }
    return registers[result];
  }

  public void write(WireWriter out) {
    out.putString(source);
    out.putMap(constants, out::putDouble);
  }

  public static Expression read(WireReader in) {
    return parse(in.getString(), in.getMap(in::getDouble));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Expression that)) {
      return false;
    }
    if (isConstant() && that.isConstant()) {
      return Double.compare(program.valueOf(result), that.program.valueOf(that.result)) == 0;
    }
    return source.equals(that.source) && constants.equals(that.constants);
  }

  @Override
  public int hashCode() {
    return isConstant() ? Double.hashCode(program.valueOf(result)) : source.hashCode();
  }

  @Override
  public String toString() {
    return source;
  }
}

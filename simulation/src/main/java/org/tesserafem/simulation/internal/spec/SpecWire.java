package org.tesserafem.simulation.internal.spec;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.expression.Expression;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Services;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.krylov.internal.solve.SolverSettings;

/** Turns a problem into bytes for a member, and back. No code travels: a physics goes by name. */
public final class SpecWire {
  private static final String CURE =
      "; on members, state the problem in a ProblemDefinition class and pass that to"
          + " Problem.definedBy";

  private SpecWire() {}

  /** Writes the problem, or refuses one that holds Java code. */
  public static void write(WireWriter out, ProblemSpec spec) {
    ModelSpec model = spec.model();
    Physics registered = Services.all(Physics.class, Physics::name).get(model.physics().name());
    if (registered == null || !registered.getClass().equals(model.physics().getClass())) {
      throw new InputException(
          "the model '" + model.physics().name() + "' is not registered as a service" + CURE);
    }
    out.putString(registered.name());
    out.putMap(model.choices(), choice -> write(out, choice));
    writeOptional(out, model.element(), choice -> write(out, choice));
    out.putString(model.origin());
    write(out, spec.analysis());
    out.putList(spec.regions(), entry -> write(out, entry));
    out.putList(spec.boundaries(), entry -> write(out, entry));
    out.putList(
        spec.probes(),
        probe -> {
          out.putString(probe.name());
          out.putString(probe.field());
          out.putDoubles(probe.at());
          out.putString(probe.origin());
        });
    writeOptional(out, spec.exact(), setting -> write(out, setting));
    spec.solver().write(out);
    out.putBoolean(spec.keepFields());
    AdaptSpec.write(out, spec.adapt());
    out.putBoolean(spec.averaged());
  }

  public static ProblemSpec read(WireReader in) {
    ModelSpec model =
        new ModelSpec(
            Services.named(Physics.class, Physics::name, "model", in.getString()),
            in.getMap(() -> readChoice(in)),
            in.getBoolean() ? readChoice(in) : null,
            in.getString());
    return new ProblemSpec(
        model,
        readAnalysis(in),
        in.getList(() -> readEntry(in)),
        in.getList(() -> readEntry(in)),
        in.getList(
            () -> new Probe(in.getString(), in.getString(), in.getDoubles(), in.getString())),
        in.getBoolean() ? readSetting(in) : null,
        SolverSettings.read(in),
        in.getBoolean(),
        AdaptSpec.read(in),
        in.getBoolean());
  }

  private static void write(WireWriter out, AnalysisSpec analysis) {
    out.putString(analysis.origin());
    out.putString(analysis.getClass().getSimpleName());
    if (analysis instanceof AnalysisSpec.Static equilibrium) {
      out.putInt(equilibrium.loadSteps());
    } else if (analysis instanceof AnalysisSpec.Modal modal) {
      out.putInt(modal.modes());
      out.putBoolean(modal.lumped());
    } else if (analysis instanceof AnalysisSpec.Transient overTime) {
      out.putDouble(overTime.step());
      out.putDouble(overTime.end());
      out.putString(overTime.scheme());
      out.putMap(overTime.tuning(), out::putDouble);
      out.putBoolean(overTime.lumped());
      writeOptional(out, overTime.initial(), setting -> write(out, setting));
      writeOptional(out, overTime.initialVelocity(), setting -> write(out, setting));
      out.putInt(overTime.every());
    }
  }

  private static AnalysisSpec readAnalysis(WireReader in) {
    String origin = in.getString();
    return switch (in.getString()) {
      case "Static" -> new AnalysisSpec.Static(in.getInt(), origin);
      case "Modal" -> new AnalysisSpec.Modal(in.getInt(), in.getBoolean(), origin);
      default ->
          new AnalysisSpec.Transient(
              in.getDouble(),
              in.getDouble(),
              in.getString(),
              in.getMap(in::getDouble),
              in.getBoolean(),
              in.getBoolean() ? readSetting(in) : null,
              in.getBoolean() ? readSetting(in) : null,
              in.getInt(),
              origin);
    };
  }

  private static <T> void writeOptional(WireWriter out, @Nullable T item, Consumer<T> write) {
    out.putBoolean(item != null);
    if (item != null) {
      write.accept(item);
    }
  }

  private static void write(WireWriter out, Choice choice) {
    out.putString(choice.value());
    out.putString(choice.origin());
  }

  private static void write(WireWriter out, Entry entry) {
    out.putList(entry.groups(), out::putString);
    writeOptional(out, entry.where(), condition -> write(out, condition, entry.origin()));
    out.putMap(entry.settings(), setting -> write(out, setting));
    out.putString(entry.origin());
  }

  private static void write(WireWriter out, Setting setting) {
    out.putList(setting.values(), value -> write(out, value, setting.origin()));
    out.putString(setting.origin());
  }

  private static void write(WireWriter out, Value value, String origin) {
    if (!(value instanceof Expression expression)) {
      throw new InputException(origin + " holds a Java function, which cannot travel" + CURE);
    }
    expression.write(out);
  }

  private static Choice readChoice(WireReader in) {
    return new Choice(in.getString(), in.getString());
  }

  private static Entry readEntry(WireReader in) {
    return new Entry(
        in.getList(in::getString),
        in.getBoolean() ? Expression.read(in) : null,
        in.getMap(() -> readSetting(in)),
        in.getString());
  }

  private static Setting readSetting(WireReader in) {
    return new Setting(in.getList(() -> Expression.read(in)), in.getString());
  }
}

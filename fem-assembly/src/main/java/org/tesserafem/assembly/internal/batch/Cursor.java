package org.tesserafem.assembly.internal.batch;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Point;
import org.tesserafem.assembly.form.Slot;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.expression.BatchEvaluator;
import org.tesserafem.assembly.internal.expression.Expression;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.form.DeclaredParameter;
import org.tesserafem.assembly.internal.form.DeclaredSlot;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.base.InputException;
import org.tesserafem.mesh.internal.MeshData;

/**
 * The {@link Point} that integrands see. It moves over a batch, and notes what they read: one that
 * reads nothing that varies need not be called again.
 */
public final class Cursor implements Point {
  /** How often an integrand's result can change. */
  public enum Variation {
    CONSTANT,
    PER_CELL,
    PER_POINT
  }

  /** An integrand, bound to where its result goes. */
  public interface Visitor {
    /** Announces the calls for one point of the rule. */
    void startPoint(int q);

    void visit(Cursor point, int lane);
  }

  private static final int CELL = 1;
  private static final int POINT = 2;

  private final Batch batch;
  private final double time;
  private final double @Nullable [] state;
  private final int geometryVariation;
  private final double[] constants;
  private final int[] variations;
  private final int[] slotVariations;
  private final @Nullable BatchEvaluator[] evaluators;
  private final boolean[] parametersRead;
  private final Cache parameterCache;
  private final Cache slotCache;
  private final Cache unknownCache;
  private boolean normalRead;
  private boolean timeRead;
  private int reads;
  private int q;
  private int lane;

  /** Arrays by two indices, each valid for the batch that it was filled for. */
  private final class Cache {
    final double[][][] lanes;
    final int[][] filledFor;

    Cache(int rows, int columns) {
      lanes = new double[rows][columns][];
      filledFor = new int[rows][columns];
    }

    boolean holds(int row, int column) {
      return filledFor[row][column] == batch.serial();
    }

    double[] claim(int row, int column) {
      if (lanes[row][column] == null) {
        lanes[row][column] = new double[batch.capacity()];
      }
      filledFor[row][column] = batch.serial();
      return lanes[row][column];
    }
  }

  /** Takes the unknowns of the solution, if integrands may read it. */
  public Cursor(Batch batch, double time, double @Nullable [] state) {
    this.batch = batch;
    this.time = time;
    this.state = state;
    geometryVariation = batch.run().affine() ? CELL : POINT;
    Declaration form = batch.space().layout().form();
    int components = 0;
    for (DeclaredParameter parameter : form.allParameters()) {
      components += parameter.size();
    }
    constants = new double[components];
    Arrays.fill(constants, Double.NaN);
    variations = new int[components];
    Arrays.fill(variations, POINT);
    evaluators = new BatchEvaluator[components];
    parametersRead = new boolean[form.allParameters().size()];
    parameterCache = new Cache(batch.rule().size(), components);
    slotCache = new Cache(batch.rule().size(), form.components().size() * DeclaredSlot.KINDS);
    slotVariations = new int[form.components().size() * DeclaredSlot.KINDS];
    unknownCache = new Cache(form.components().size(), batch.width());
  }

  /**
   * Visits as few points of the loaded cells as will do: lane 0 of point 0 for a constant, every
   * lane of point 0 for what is constant in each cell, and otherwise all.
   */
  public Variation sweep(Visitor visitor) {
    reads = 0;
    q = 0;
    visitor.startPoint(0);
    visit(visitor, 0, 1);
    if (reads == 0) {
      return Variation.CONSTANT;
    }
    visit(visitor, 1, batch.count());
    if (reads == CELL) {
      return Variation.PER_CELL;
    }
    for (q = 1; q < batch.rule().size(); q++) {
      visitor.startPoint(q);
      visit(visitor, 0, batch.count());
    }
    return Variation.PER_POINT;
  }

  private void visit(Visitor visitor, int from, int to) {
    for (int i = from; i < to; i++) {
      lane = i;
      visitor.visit(this, i);
    }
  }

  /** Moves to one cell's first point, outside a sweep. */
  void moveTo(int newLane) {
    q = 0;
    lane = newLane;
  }

  /** Tells, by parameter index, which ones have been read so far. */
  public boolean[] parametersRead() {
    return parametersRead;
  }

  /** Tells whether anything read so far may change with time. */
  public boolean wasTimeRead() {
    return timeRead;
  }

  public boolean wasNormalRead() {
    return normalRead;
  }

  @Override
  public double get(Parameter parameter) {
    return get(parameter, 0);
  }

  @Override
  public double get(Parameter parameter, int component) {
    DeclaredParameter declared = (DeclaredParameter) parameter;
    int index = declared.firstComponent() + Objects.checkIndex(component, declared.size());
    double constant = constants[index];
    return Double.isNaN(constant) ? varying(declared, component, index) : constant;
  }

  /** Stands apart so that the reading of a constant stays small enough to inline. */
  private double varying(DeclaredParameter declared, int component, int index) {
    int point = variations[index] == CELL ? 0 : q;
    if (!parameterCache.holds(point, index)) {
      ToDoubleFunction<Point> formula = declared.formula();
      return formula == null ? evaluate(declared, component, index) : compute(formula, index);
    }
    reads |= variations[index];
    return parameterCache.lanes[point][index][lane];
  }

  /** Runs an intermediate's formula on every lane, and notes how it varies. */
  private double compute(ToDoubleFunction<Point> formula, int index) {
    int ownLane = lane;
    int ownReads = reads;
    reads = 0;
    double value = formula.applyAsDouble(this);
    if (reads == 0) {
      constants[index] = value;
    } else {
      double[] values = parameterCache.claim(q, index);
      for (lane = 0; lane < batch.count(); lane++) {
        values[lane] = formula.applyAsDouble(this);
      }
      variations[index] = reads == CELL ? CELL : POINT;
      if (reads == CELL) {
        System.arraycopy(values, 0, parameterCache.claim(0, index), 0, batch.count());
      }
    }
    lane = ownLane;
    reads |= ownReads;
    return value;
  }

  @Override
  public int size(Parameter parameter) {

    return settingOf(parameter).values().size();
  }

  private double evaluate(DeclaredParameter parameter, int component, int index) {
    Setting setting = batch.run().settings()[parameter.index()];
    if (setting == null) {
      throw refusal(
          "'"
              + parameter.key()
              + "' is not set; give it in a region that covers every cell that needs it");
    }
    parametersRead[parameter.index()] = true;
    Value value = setting.values().get(component);
    timeRead |= Expression.variesInTime(value);
    if (!Expression.variesInSpace(value)) {
      double[] constant = {value.at(0, 0, 0, time)};
      if (parameter.firstRefused(constant, 1) == 0) {
        throw new InputException(
            parameter.refusal(setting, constant[0], " at t = " + Points.number(time)));
      }
      constants[index] = constant[0];
      return constant[0];
    }
    BatchEvaluator evaluator = evaluators[index];
    if (evaluator == null) {
      evaluator = new BatchEvaluator(value, batch.capacity());
      evaluators[index] = evaluator;
    }
    double[] values = parameterCache.claim(q, index);
    evaluator.evaluate(batch.geometry().position(q), time, values, batch.count());
    int refused = parameter.firstRefused(values, batch.count());
    if (refused >= 0) {
      throw new InputException(
          parameter.refusal(setting, values[refused], " in " + batch.place(q, refused)));
    }
    reads |= POINT;
    return values[lane];
  }

  @Override
  public double position(int axis) {
    reads |= POINT;
    return batch.geometry().position(q)[axis][lane];
  }

  @Override
  public double time() {
    timeRead = true;
    return time;
  }

  @Override
  public double normal(int axis) {
    MeshData mesh = batch.space().layout().mesh();
    boolean inside = batch.run().facet() < 0;
    if (inside && mesh.dimension() == mesh.spaceDimension()) {
      throw new InputException(
          "the model reads a normal inside a cell; only boundaries and surfaces in space have one");
    }
    reads |= geometryVariation;
    normalRead = true;
    Jacobians map = batch.geometry().at(q);
    return (inside ? map.tangent(2) : map.normal())[axis][lane];
  }

  @Override
  public double solution(Slot slot) {
    return solutionLanes((DeclaredSlot) slot, q)[lane];
  }

  /** Returns a slot of the solution in every loaded cell. */
  public double[] solutionLanes(DeclaredSlot slot, int point) {
    if (!slotCache.holds(point, slot.index())) {
      expand(slot, point);
    }
    reads |= slotVariations[slot.index()];
    return slotCache.lanes[point][slot.index()];
  }

  private void expand(DeclaredSlot slot, int point) {
    if (state == null) {
      throw new InputException(
          "the model reads the solution in a linear term; declare that term with nonlinear(...)");
    }
    Layout layout = batch.space().layout();
    int component = slot.component();
    int channel = layout.channelOf(component);
    BasisLanes basis = batch.basis(channel);
    slotVariations[slot.index()] = basis.isConstant(slot.kind()) ? CELL : POINT;
    if (!unknownCache.holds(component, 0)) {
      for (int a = 0; a < basis.table().size(); a++) {
        unknownCache.claim(component, a);
      }
      batch.gather(
          channel,
          state,
          layout.blockSize(),
          layout.offsetOf(component),
          unknownCache.lanes[component]);
    }
    basis.expand(
        slot.kind(), point, unknownCache.lanes[component], slotCache.claim(point, slot.index()));
  }

  @Override
  public double cellLength(double[] direction) {
    reads |= geometryVariation;
    return batch.geometry().chord(q, lane, direction);
  }

  @Override
  public void notePeclet(double peclet) {
    batch.remarks().notePeclet(peclet);
  }

  @Override
  public void warn(String message) {
    batch.remarks().warn(message);
  }

  @Override
  public InputException refusal(String message) {
    return new InputException(batch.place(q, lane) + ": " + message);
  }

  @Override
  public InputException refusal(Parameter parameter, String fault, String cure) {
    String key = ((DeclaredParameter) parameter).key();
    return new InputException(
        settingOf(parameter).origin()
            + ": '"
            + key
            + "' "
            + fault
            + " in "
            + batch.place(q, lane)
            + "; "
            + cure);
  }

  @Override
  public void gradient(Parameter parameter, double[] gradient) {
    Arrays.fill(gradient, 0);
    Value value = settingOf(parameter).values().get(0);
    if (Expression.variesInSpace(value)) {
      ParameterSlopes.add(batch, q, lane, value, time, gradient);
    }
  }

  private Setting settingOf(Parameter parameter) {
    get(parameter, 0); // Refuses one that is not set.
    return Objects.requireNonNull(batch.run().settings()[((DeclaredParameter) parameter).index()]);
  }
}

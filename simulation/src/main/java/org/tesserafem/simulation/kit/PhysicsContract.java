package org.tesserafem.simulation.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.Model;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.internal.element.Continuity;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.form.Scope;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Spelling;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.simulation.Boundary;
import org.tesserafem.simulation.Problem;
import org.tesserafem.simulation.Solution;
import org.tesserafem.simulation.Solver;

/**
 * Tests a model's steady terms on a manufactured solution, in the unit square or cube. Each check
 * throws an {@link AssertionError} that says what is wrong.
 *
 * <p>The model must hold the source that makes the solution exact. Write it from the differential
 * equation, with {@link Derivatives}: one taken from the weak form would share that form's faults.
 *
 * <pre>{@code
 * Value u = Values.parse("exp(x) * sin(2*y)");
 * Value source = (x, y, z, t) -> -Derivatives.laplacian(u).at(x, y, z, t);
 * PhysicsContract.of(Heat.conduction().set("source", source), CellShape.TRIANGLE, u).checkAll();
 * }</pre>
 */
public final class PhysicsContract {
  private static final double RATE_SLACK = 0.1;
  private static final double ROUNDING = 1e-9;
  private static final int SUBDOMAINS = 3;
  private static final int SAMPLES = 20;

  private final Model<?> model;
  private final CellShape shape;
  private final List<Value> exact;
  private final Map<String, List<Value>> onSide = new LinkedHashMap<>();
  private @Nullable String element;
  private int cells;

  private PhysicsContract(Model<?> model, CellShape shape, List<Value> exact) {
    this.model = model;
    this.shape = shape;
    this.exact = exact;
    cells = shape.dimension() == 2 ? 16 : 6;
  }

  /**
   * Returns the contract of a model on one shape of cell.
   *
   * @param exact a smooth function for each component of every field, which no element holds
   *     exactly; a pressure whose level is open must have a mean of zero
   */
  public static PhysicsContract of(Model<?> model, CellShape shape, Value... exact) {
    return new PhysicsContract(model, shape, List.of(exact));
  }

  /** Chooses the element by name, and returns this. The default is {@code lagrange1}. */
  public PhysicsContract element(String name) {
    element = name;
    return this;
  }

  /**
   * Sets the cells along an edge of the coarser mesh, and returns this. The default is 16, or 6 in
   * 3D.
   */
  public PhysicsContract cells(int count) {
    cells = count;
    return this;
  }

  /**
   * Sets a key of one of the model's boundary conditions on the side x = 1, and returns this. The
   * solution is then prescribed on the other sides only, so that the condition is tested too.
   */
  public PhysicsContract onSide(String key, Value... values) {
    onSide.put(key, List.of(values));
    return this;
  }

  /** Checks the tangent, if the model is nonlinear, and returns the rates by field. */
  public Map<String, Rates> checkAll() {
    if (declare().has(Role.NONLINEAR)) {
      checkTangent();
    }
    return checkRates();
  }

  /**
   * Checks each entry of the tangent against differences of the residual, to six digits, at the
   * exact solution in twenty points. It needs no source, so any admissible state will do.
   */
  public void checkTangent() {
    Declaration form = declare();
    List<Scope> scopes = new ArrayList<>(List.of(form));
    form.boundaries().stream()
        .filter(
            condition -> !Collections.disjoint(condition.parameters().keySet(), onSide.keySet()))
        .forEach(scopes::add);
    if (scopes.stream()
        .flatMap(scope -> scope.integrals().stream())
        .noneMatch(integral -> integral.role() == Role.NONLINEAR)) {
      throw failure(
          "there is no nonlinear term to check; for one on a boundary, set its keys with onSide");
    }
    Map<String, List<Value>> given = new LinkedHashMap<>(model.values());
    given.putAll(onSide);
    Random random = new Random(1);
    for (int sample = 0; sample < SAMPLES; sample++) {
      double[] position = Arrays.copyOf(random.doubles(shape.dimension()).toArray(), 3);
      for (Scope scope : scopes) {
        position[0] = scope instanceof Declaration ? position[0] : 1;
        Optional<String> fault = new TangentCheck(form, scope, given, exact, position).firstFault();
        if (fault.isPresent()) {
          throw failure(fault.get());
        }
      }
    }
  }

  /**
   * Checks that, on two smoothly distorted meshes in three subdomains, each field's L2 and H1
   * errors fall at least at the orders k + 1 and k, less 0.1. Here k is the lowest degree of any
   * field that is no constraint. A constraint needs the order k in L2, or what its own degree
   * allows. Returns the rates by field.
   */
  public Map<String, Rates> checkRates() {
    Declaration form = declare();
    Solution coarse = solve(form, cells);
    Solution fine = solve(form, 2 * cells);
    int degree =
        form.fields().stream()
            .filter(field -> !form.isConstraint(field))
            .mapToInt(DeclaredField::degree)
            .min()
            .orElseThrow();
    Map<String, Rates> found = new LinkedHashMap<>();
    for (DeclaredField field : form.fields()) {
      String suffix = form.fields().size() > 1 ? "_" + field.name() : "";
      Rates rates = Rates.between(coarse, fine, suffix);
      double error = fine.error("l2" + suffix);
      if (form.isConstraint(field)) {
        expect(field, "L2", rates.l2(), Math.min(degree, field.degree() + 1), error);
      } else {
        expect(field, "L2", rates.l2(), degree + 1, error);
        expect(field, "H1", rates.h1(), degree, error);
      }
      found.put(field.name(), rates);
    }
    return Collections.unmodifiableMap(found);
  }

  private void expect(DeclaredField field, String norm, double order, int wanted, double error) {
    if (!(order >= wanted - RATE_SLACK)) {
      throw failure(
          "the "
              + norm
              + " error of '"
              + field.name()
              + "' falls at the order "
              + Points.number(order)
              + ", not "
              + wanted
              + " (in L2 it ends at "
              + Points.number(error)
              + "); "
              + (error < ROUNDING
                  ? "if that is mere rounding, choose a solution that the element does not hold"
                  : "an order near 0 means that the weak form and the source disagree, and a near"
                      + " miss may need more cells"));
    }
  }

  private Solution solve(Declaration form, int count) {
    Problem problem = Problem.on(TrialMeshes.smooth(shape, count)).model(model);
    if (element != null) {
      problem.element(element);
    }
    List<String> held =
        List.of("x < 1e-9", "y < 1e-9", "y > 1 - 1e-9", "z < 1e-9", "z > 1 - 1e-9")
            .subList(0, 2 * shape.dimension() - 1);
    List<Boundary> sides =
        onSide.isEmpty()
            ? List.of(Boundary.on("boundary"))
            : held.stream().map(Boundary::where).toList();
    for (Boundary side : sides) {
      for (int c = 0; c < exact.size(); c++) {
        DeclaredField field = form.fieldOf(c);
        if (!form.isConstraint(field)
            && field.placement(0).continuity() != Continuity.DISCONTINUOUS) {
          side.set(form.components().get(c), exact.get(c));
        }
      }
      problem.boundary(side);
    }
    if (!onSide.isEmpty()) {
      Boundary side = Boundary.where("x > 1 - 1e-9");
      onSide.forEach((key, values) -> side.set(key, values.toArray(Value[]::new)));
      problem.boundary(side);
    }
    return problem
        .exact(exact.toArray(Value[]::new))
        .solver(Solver.auto().tolerance(1e-11))
        .subdomains(SUBDOMAINS)
        .withoutFields()
        .solve();
  }

  private Declaration declare() {
    Declaration form =
        Declaration.of(
            model.physics(),
            List.of(shape),
            shape.dimension(),
            element == null ? "lagrange1" : element,
            this::choose);
    if (exact.size() != form.components().size()) {
      throw new InputException(
          "the exact solution needs one function for each of "
              + form.components()
              + ", not "
              + exact.size());
    }
    for (String key : model.values().keySet()) {
      if (!form.parameters().containsKey(key)) {
        throw new InputException(Spelling.unknown("parameter", key, form.parameters().keySet()));
      }
    }
    return form;
  }

  private String choose(String key, List<String> offered, @Nullable String fallback) {
    String made = model.choices().getOrDefault(key, fallback);
    if (made == null || !offered.contains(made)) {
      throw new InputException(
          "choose '" + key + "' for the model, as one of: " + String.join(", ", offered));
    }
    return made;
  }

  private AssertionError failure(String what) {
    return new AssertionError(model.physics().name() + " on a " + shape + ": " + what);
  }
}

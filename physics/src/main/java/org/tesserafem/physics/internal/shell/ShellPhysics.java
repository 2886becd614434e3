package org.tesserafem.physics.internal.shell;

import java.util.ArrayList;
import java.util.List;
import org.tesserafem.assembly.Values;
import org.tesserafem.assembly.form.Field;
import org.tesserafem.assembly.form.Parameter;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.assembly.form.Value;
import org.tesserafem.assembly.form.WeakForm;
import org.tesserafem.base.InputException;

/** A Reissner-Mindlin shell under small displacements, with rotations about the global axes. */
public class ShellPhysics implements Physics {
  private static final List<String> DISPLACEMENTS = List.of("ux", "uy", "uz");
  private static final List<String> ROTATIONS = List.of("rx", "ry", "rz");

  /** The inertia about the normal, relative to the other two: it only keeps the mass definite. */
  private static final double DRILLING_INERTIA = 1e-4;

  private final boolean plate;

  public ShellPhysics() {
    this(false);
  }

  private ShellPhysics(boolean plate) {
    this.plate = plate;
  }

  @Override
  public String name() {
    return plate ? "plate" : "shell";
  }

  @Override
  public void define(WeakForm form) {
    requireSurface(form);
    Field u = form.field("displacement", DISPLACEMENTS.subList(plate ? 2 : 0, 3));
    Field rotation = form.field("rotation", ROTATIONS.subList(0, plate ? 2 : 3));
    if (!u.isContinuous()) {
      throw new InputException(
          "the model '" + name() + "' needs a continuous element; use lagrange1 or lagrange2");
    }
    Wall wall = new Wall(form, name(), !plate);
    form.cellStiffness(new Stiffness(wall)::fill);
    form.noteBending();
    declareMass(form, u, rotation, wall.section.thicknessKey);
    new Loads(form, u, wall.section.thicknessKey).declare(form);
    form.nodalLoad("force", u.partOf(DISPLACEMENTS));
    form.nodalLoad("moment", rotation.partOf(ROTATIONS));
    declareRigidMotions(form, wall);
    new Resultants(wall).declare(form);
  }

  private void requireSurface(WeakForm form) {
    if (form.dimension() != 2) {
      throw new InputException(
          "the model '"
              + name()
              + "' needs a mesh of the mid-surface, and this one is a solid; mesh the surface"
              + " alone, or use model = \"elasticity\"");
    }
    if (plate && form.spaceDimension() != 2) {
      throw new InputException(
          "a plate needs a flat mesh at constant z, and this one is a surface in space; use model ="
              + " \"shell\"");
    }
  }

  private static void declareMass(WeakForm form, Field u, Field rotation, Parameter thickness) {
    Parameter density = form.parameter("density").positive();
    boolean flat = form.spaceDimension() == 2;
    double[] n = {0, 0, 1};
    form.mass(
        (p, a) -> {
          double t = p.get(thickness);
          double mass = p.get(density) * t;
          for (int i = 0; i < u.size(); i++) {
            a.add(u.value(i), u.value(i), mass);
            n[i] = flat ? n[i] : p.normal(i);
          }
          for (int i = 0; i < rotation.size(); i++) {
            for (int j = 0; j < rotation.size(); j++) {
              double share = (i == j ? 1 : 0) - (1 - DRILLING_INERTIA) * (n[i] * n[j]);
              a.add(rotation.value(i), rotation.value(j), mass * t * t / 12 * share);
            }
          }
        });
  }

  /** Each motion belongs to the unknown that it sets to 1, and a plate has only its own three. */
  private static void declareRigidMotions(WeakForm form, Wall wall) {
    String[][] motions = {
      {"translation along x", "1", "0", "0", "0", "0", "0"},
      {"translation along y", "0", "1", "0", "0", "0", "0"},
      {"translation along z", "0", "0", "1", "0", "0", "0"},
      {"rotation about x", "0", "-z", "y", "1", "0", "0"},
      {"rotation about y", "z", "0", "-x", "0", "1", "0"},
      {"rotation about z", "-y", "x", "0", "0", "0", "1"}
    };
    for (int m = wall.first; m < wall.first + wall.count; m++) {
      List<Value> components = new ArrayList<>();
      for (int c = wall.first; c < wall.first + wall.count; c++) {
        components.add(Values.parse(motions[m][1 + c]));
      }
      form.freeMode(motions[m][0], components);
    }
  }

  /** A plate: the bending of a flat shell, with the unknowns uz, rx and ry. */
  public static final class Flat extends ShellPhysics {
    public Flat() {
      super(true);
    }
  }
}

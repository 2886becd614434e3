package org.tesserafem.assembly.internal.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.assembly.element.Unknown;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.NodalBasis;

/** The continuous elements whose unknowns are the values at the nodes of a mesh's cell types. */
public abstract class NodalElement implements Element {
  private final int order;
  private final boolean serendipity;

  NodalElement(int order, boolean serendipity) {
    this.order = order;
    this.serendipity = serendipity;
  }

  /** Returns the name of the element that has an unknown at each node of a mesh. */
  public static String nameFor(List<CellType> types) {
    boolean serendipity = false;
    for (CellType type : types) {
      serendipity |= type.isSerendipity();
    }
    return serendipity ? "serendipity2" : "lagrange" + types.get(0).order();
  }

  @Override
  public String name() {
    return (serendipity ? "serendipity" : "lagrange") + order;
  }

  @Override
  public Optional<Basis> on(CellShape shape) {
    NodalBasis nodal = new NodalBasis(shape, order, serendipity);
    List<Unknown> unknowns = new ArrayList<>();
    for (int node = 0; node < nodal.size(); node++) {
      unknowns.add(Unknown.valueAt(nodal.node(node)));
    }
    return Optional.of(new Nodal(shape, order, List.copyOf(unknowns), nodal));
  }

  private record Nodal(CellShape shape, int degree, List<Unknown> unknowns, NodalBasis nodal)
      implements Basis {
    @Override
    public double[] values(double[] point) {
      return nodal.values(point);
    }

    @Override
    public double[][] gradients(double[] point) {
      return nodal.gradients(point);
    }
  }

  /** Linear, bilinear or trilinear. */
  public static final class Lagrange1 extends NodalElement {
    public Lagrange1() {
      super(1, false);
    }
  }

  /** Quadratic, along each axis on quadrilaterals and hexahedra. */
  public static final class Lagrange2 extends NodalElement {
    public Lagrange2() {
      super(2, false);
    }
  }

  /** Quadratic with nodes on vertices and edges only. On simplices it equals Lagrange's. */
  public static final class Serendipity2 extends NodalElement {
    public Serendipity2() {
      super(2, true);
    }
  }
}

package org.tesserafem.physics.internal.shell;

import java.util.IdentityHashMap;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.form.Cell;
import org.tesserafem.assembly.form.WeakForm;
import org.tesserafem.mesh.CellShape;

/** What the stiffness and the results of a plate or shell have in common. */
final class Wall {
  final Section section;

  /** Whether it carries forces in its plane, which a plate does not. */
  final boolean stretches;

  /** The first of a shell node's six unknowns that the model has, and their count. */
  final int first;

  final int count;

  private final String model;
  private final IdentityHashMap<Basis, Strains> known = new IdentityHashMap<>();

  Wall(WeakForm form, String model, boolean stretches) {
    this.model = model;
    this.stretches = stretches;
    section = new Section(form);
    first = stretches ? 0 : 2;
    count = stretches ? Station.UNKNOWNS : 3;
  }

  /** Returns the strains, loaded with a cell. */
  Strains strains(Cell cell) {
    Strains strains = known.get(cell.basis());
    if (strains == null) {
      requireSupported(cell);
      strains = new Strains(cell.basis());
      known.put(cell.basis(), strains);
    }
    strains.load(cell);
    return strains;
  }

  private void requireSupported(Cell cell) {
    CellShape shape = cell.basis().shape();
    int nodes = cell.basis().unknowns().size();
    if (shape != CellShape.QUADRILATERAL) {
      throw cell.at(shape.centre(2, 0))
          .refusal(
              "this is a "
                  + shape
                  + ", and the model '"
                  + model
                  + "' takes quadrilaterals only; generate the mesh with cell ="
                  + " \"quadrilateral\", or in Gmsh set Mesh.RecombineAll = 1 and"
                  + " Mesh.SubdivisionAlgorithm = 1, which leaves no triangle");
    }
    if (nodes != 4 && nodes != 9) {
      throw cell.at(shape.centre(2, 0))
          .refusal(
              "the element has "
                  + nodes
                  + " nodes, and the model '"
                  + model
                  + "' takes 4 or 9; set element = \"lagrange2\", or in Gmsh"
                  + " Mesh.SecondOrderIncomplete = 0");
    }
  }

  /** Returns the place in a row of strains of one of the model's unknowns in a cell. */
  int column(int node, int component) {
    return node * Station.UNKNOWNS + first + component;
  }
}

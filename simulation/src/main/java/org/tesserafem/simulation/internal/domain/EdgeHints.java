package org.tesserafem.simulation.internal.domain;

import java.util.List;
import org.tesserafem.assembly.internal.element.Continuity;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.assembly.internal.space.Elimination;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.krylov.internal.mic0.EdgeCells;
import org.tesserafem.krylov.internal.mic0.EliminatedEntries;
import org.tesserafem.krylov.internal.system.Hints;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellBlock;

/** Tells MIC(0) of the cells, where all are quadrilaterals with one node on each edge. */
public final class EdgeHints implements HintProvider {
  public EdgeHints() {}

  @Override
  public Class<?> type() {
    return EdgeCells.class;
  }

  @Override
  public Object provide(Equations equations, boolean[] fixed) {
    Subdomain domain = equations.domain();
    Layout layout = domain.layout();
    List<CellBlock> blocks = domain.mesh().blocks();
    int[] edges = new int[4 * domain.mesh().cellCount()];
    // Every piece has every block, so all subdomains give the same answer.
    for (int block = 0, first = 0; block < blocks.size(); block++) {
      Placement placement = layout.placement(0, block);
      if (layout.channels() > 1
          || placement.basis().shape() != CellShape.QUADRILATERAL
          || placement.continuity() != Continuity.NONCONFORMING) {
        throw EdgeCells.missing();
      }
      int[] table = domain.space().table(block);
      for (int unknown = 0; unknown < 4; unknown++) {
        copyEveryFourth(table, unknown, edges, first + placement.facetOf(unknown));
      }
      first += table.length;
    }
    return new EdgeCells(edges, domain.piece().globalCell());
  }

  private static void copyEveryFourth(int[] from, int start, int[] into, int at) {
    for (int k = 0; k < from.length; k += 4) {
      into[at + k] = from[start + k];
    }
  }

  /** Returns the system, able to tell what an elimination took from its matrix. */
  public static LocalSystem after(Elimination elimination, LocalSystem system) {
    Hints.Source others = system.hints().source();
    Hints.Source source =
        type ->
            type == EliminatedEntries.class
                ? elimination.removedColumns(EliminatedEntries::new)
                : others.find(type);
    return new LocalSystem(
        system.plan(),
        system.matrix(),
        system.symmetric(),
        system.hints().withSource(source),
        system.fields());
  }
}

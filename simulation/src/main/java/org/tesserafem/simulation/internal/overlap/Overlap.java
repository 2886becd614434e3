package org.tesserafem.simulation.internal.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.assembly.internal.form.Role;
import org.tesserafem.assembly.internal.space.Elimination;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.krylov.internal.weak.Restriction;
import org.tesserafem.krylov.internal.weak.WholeProblem;
import org.tesserafem.linalg.internal.BlockMatrix;
import org.tesserafem.mesh.internal.adapt.AdaptedPiece;
import org.tesserafem.partition.internal.MeshPiece;
import org.tesserafem.simulation.internal.domain.Equations;
import org.tesserafem.simulation.internal.domain.Subdomain;
import org.tesserafem.simulation.internal.spec.Entry;

/**
 * A subdomain's own discretisation of the whole problem. It is built on first use, which is
 * collective, and then serves every matrix of an analysis.
 */
public final class Overlap {
  private final Subdomain domain;
  private @Nullable Built built;

  private record Built(
      Equations equations, HangingNodes nodes, Restriction restriction, List<String> notes) {}

  public Overlap(Subdomain domain) {
    this.domain = domain;
  }

  /** Returns the integrals on the subdomain's own mesh; assembling them is not collective. */
  public Equations equations() {
    return built().equations;
  }

  /** Collective: returns a field of the fine mesh as unknowns of those equations. */
  public double[] carry(double[] field) {
    return built().restriction.sample(field);
  }

  /**
   * Collective: returns the problem of a matrix of those equations.
   *
   * @param fixed the eliminated unknowns of the fine mesh
   */
  public WholeProblem problem(BlockMatrix matrix, boolean[] fixed) {
    Built own = built();
    boolean[] held = own.restriction.fix(fixed);
    BlockMatrix condensed = own.nodes.condense(matrix);
    Elimination.applyTo(condensed, held);
    return new WholeProblem(condensed, held, own.restriction, own.notes);
  }

  private Built built() {
    if (built == null) {
      built = build(layers());
    }
    return built;
  }

  private Layers layers() {
    if (domain.layout().channels() > 1 || domain.form().has(Role.SCHUR)) {
      throw new InputException(
          "weakly-overlapping needs all fields on one element and no constraint among them; use"
              + " preconditioner = \"auto\" or \"block-triangular\"");
    }
    DeclaredField field = domain.form().fields().get(0);
    if (!field.isContinuous()) {
      throw new InputException(
          "weakly-overlapping needs a continuous element, and '"
              + field.element()
              + "' is not; use lagrange1 or lagrange2, or another preconditioner");
    }
    AdaptedPiece adapted = domain.adapted();
    return adapted == null
        ? Layers.of(domain, Objects.requireNonNull(domain.piece().hierarchy()))
        : AdaptedLayers.of(domain, adapted);
  }

  private Built build(Layers layers) {
    Patch patch = layers.whole();
    MeshPiece all =
        new MeshPiece(patch.mesh(), node -> node, cell -> cell, new int[0], new int[0][]);
    Subdomain whole = new Subdomain(Threads.alone(), all, domain.spec());
    KeyedSpace space = new KeyedSpace(whole.space(), patch.keys());
    int rank = domain.communicator().rank();
    HangingNodes nodes =
        new HangingNodes(space, cell -> !layers.conforming() && patch.parts()[cell] != rank);
    int[] ownRows = Arrays.stream(layers.piece().keys()).mapToInt(nodes::row).toArray();
    Restriction.Target target =
        new Restriction.Target(
            space.keys(),
            covering(space, patch.parts()),
            nodes.spread(),
            nodes.rowCount(),
            ownRows);
    Restriction restriction =
        new Restriction(
            domain.plan(),
            layers.tree(),
            layers.piece()::find,
            target,
            domain.layout().blockSize());
    List<String> notes = new ArrayList<>();
    if (!layers.refined() && domain.communicator().size() > 1) {
      notes.add(
          "the mesh is not refined, so with weakly-overlapping every subdomain solves the whole"
              + " problem; give a coarser mesh and set mesh.refine");
    }
    Equations equations = Equations.onCoarserMesh(whole, entry -> notes.add(omission(entry)));
    return new Built(
        equations, nodes, restriction, Collectives.union(domain.communicator(), notes));
  }

  private static String omission(Entry entry) {
    return entry.origin()
        + ": '"
        + entry.place()
        + "' is too small for the coarse mesh, so weakly-overlapping leaves it out of some local"
        + " problems; if the solve is slow or fails, start from a finer mesh";
  }

  /** Returns for each other subdomain the nodes of the cells in its part, one for each key. */
  private int[][] covering(KeyedSpace space, int[] parts) {
    IntList[] lists = new IntList[domain.communicator().size()];
    Arrays.setAll(lists, part -> new IntList());
    Layout layout = space.space().layout();
    for (int b = 0; b < layout.mesh().blocks().size(); b++) {
      int[] table = space.space().table(b);
      int first = layout.mesh().blocks().get(b).firstCell();
      int width = layout.width(b);
      for (int cell = 0; cell < table.length / width; cell++) {
        int part = parts[first + cell];
        for (int k = 0; k < width && part != domain.communicator().rank(); k++) {
          lists[part].add(space.find(space.keys()[table[cell * width + k]]));
        }
      }
    }
    int[][] covering = new int[lists.length][];
    Arrays.setAll(
        covering, part -> Arrays.stream(lists[part].toArray()).sorted().distinct().toArray());
    return covering;
  }
}

package org.tesserafem.simulation.internal.domain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.batch.Remarks;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.assembly.internal.space.Numbering;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.adapt.AdaptedPiece;
import org.tesserafem.partition.internal.ExchangePlan;
import org.tesserafem.partition.internal.MeshPiece;
import org.tesserafem.simulation.internal.spec.ProblemSpec;
import org.tesserafem.simulation.internal.spec.SpecCheck;

/** A piece of the mesh with its numbered unknowns and its links to the neighbours. */
public final class Subdomain {
  private final Communicator communicator;
  private final MeshPiece piece;
  private final @Nullable AdaptedPiece adapted;
  private final ProblemSpec spec;
  private final Space space;
  private final ExchangePlan plan;
  private final Remarks remarks = new Remarks();

  /** Collective. */
  public Subdomain(Communicator communicator, MeshPiece piece, ProblemSpec spec) {
    this(communicator, piece, spec, null);
  }

  /** Collective: the same, for a piece that may be one of an adapted mesh. */
  public Subdomain(
      Communicator communicator,
      MeshPiece piece,
      ProblemSpec spec,
      @Nullable AdaptedPiece adapted) {
    this.adapted = adapted;
    this.communicator = communicator;
    this.piece = piece;
    this.spec = spec;
    MeshData mesh = piece.mesh();
    List<CellType> types = mesh.types();
    Layout layout = new Layout(mesh, SpecCheck.declare(spec, types, mesh.spaceDimension()));
    for (int block = 0; block < types.size(); block++) {
      if (layout.geometry(block) != types.get(block)) {
        remarks.warn(
            "the element has fewer nodes than the mesh's cells, so their shape is taken from "
                + (layout.geometry(block).order() == 1
                    ? "their vertices"
                    : "their vertices and edges")
                + " alone");
      }
    }
    Numbering numbering = new Numbering(layout, piece.globalNode());
    SharedNodes shared = SharedNodes.match(communicator, piece, numbering);
    space = numbering.reorder(shared.newIndex());
    plan = shared.plan();
  }

  public Communicator communicator() {
    return communicator;
  }

  public MeshPiece piece() {
    return piece;
  }

  /** Returns how the piece was refined, if the mesh is an adapted one. */
  public @Nullable AdaptedPiece adapted() {
    return adapted;
  }

  public MeshData mesh() {
    return piece.mesh();
  }

  /** Tells whether the mesh is a surface in space. */
  public boolean isSurface() {
    return mesh().dimension() < mesh().spaceDimension();
  }

  public ProblemSpec spec() {
    return spec;
  }

  public Declaration form() {
    return space.layout().form();
  }

  public Layout layout() {
    return space.layout();
  }

  public Space space() {
    return space;
  }

  public ExchangePlan plan() {
    return plan;
  }

  public Remarks remarks() {
    return remarks;
  }

  /** Returns the count of unknowns that this subdomain owns; they come first. */
  public int ownedUnknowns() {
    return plan.ownedCount() * layout().blockSize();
  }

  /** Tells whether an unknown belongs to a multiplier, such as a pressure. */
  public boolean isConstraint(int unknown) {
    return form().isConstraint(form().fieldOf(space.componentOf(unknown)));
  }

  /** Collective: returns the count of all unknowns, fixed ones too. */
  public long allUnknowns() {
    return (long) communicator.sum(ownedUnknowns());
  }

  /** Collective: turns each subdomain's share of a vector into the whole value. */
  public void sum(double[] unknowns) {
    plan.sum(unknowns, layout().blockSize());
  }

  /** Collective: marks a shared matrix node wherever any holder has marked it. */
  void shareMatrixMarks(boolean[] marks) {
    share(marks, plan.neighbours(), plan.shared());
  }

  /** Collective: marks a shared mesh node wherever any holder has marked it. */
  void shareMeshMarks(boolean[] marks) {
    share(marks, piece.neighbours(), piece.sharedNodes());
  }

  private void share(boolean[] marks, int[] neighbours, int[][] shared) {
    for (int n = 0; n < neighbours.length; n++) {
      byte[] message = new byte[shared[n].length];
      for (int k = 0; k < message.length; k++) {
        message[k] = (byte) (marks[shared[n][k]] ? 1 : 0);
      }
      communicator.send(neighbours[n], message);
    }
    for (int n = 0; n < neighbours.length; n++) {
      byte[] message = communicator.receive(neighbours[n], byte[].class);
      for (int k = 0; k < message.length; k++) {
        marks[shared[n][k]] |= message[k] != 0;
      }
    }
  }
}

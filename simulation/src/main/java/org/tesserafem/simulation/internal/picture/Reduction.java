package org.tesserafem.simulation.internal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.simulation.internal.result.FieldPiece;

/**
 * Draws a large mesh on few points, by the vertex clustering of Rossignac and Borrel. One vertex
 * stands for all in its bin, and keeps its own place and results, so nothing shown is an average.
 */
final class Reduction {
  /** The share of the allowed points that a search aims at, and the least that ends it. */
  private static final double AIM = 0.9;

  private static final double ENOUGH = 0.6;
  private static final int TRIES = 6;

  private final MeshData mesh;
  private final FieldPiece piece;
  private final BitSet vertices;
  private final int[] binOfNode;
  private KeyIndex bins = new KeyIndex();

  private Reduction(MeshData mesh, FieldPiece piece) {
    this.mesh = mesh;
    this.piece = piece;
    vertices = verticesOf(mesh);
    binOfNode = new int[mesh.nodeCount()];
  }

  /** Collective. */
  static Drawing of(Communicator communicator, MeshData mesh, FieldPiece piece, int mostPoints) {
    Reduction reduction = new Reduction(mesh, piece);
    return reduction.draw(reduction.fit(communicator, mostPoints));
  }

  private static BitSet verticesOf(MeshData mesh) {
    BitSet vertices = new BitSet(mesh.nodeCount());
    if (mesh.blocks().get(0).type().order() == 1) {
      vertices.set(0, mesh.nodeCount());
      return vertices;
    }
    for (CellBlock block : mesh.blocks()) {
      int corners = block.type().vertexCount();
      int[] nodes = block.nodes();
      for (int first = 0; first < nodes.length; first += block.type().nodeCount()) {
        mark(nodes, first, corners, vertices);
      }
    }
    return vertices;
  }

  private static void mark(int[] nodes, int first, int count, BitSet marks) {
    for (int k = first; k < first + count; k++) {
      marks.set(nodes[k]);
    }
  }

  /**
   * Finds a lattice with nearly as many occupied bins as allowed, and leaves the vertices in it.
   */
  private Lattice fit(Communicator communicator, int mostPoints) {
    double[] box = Lattice.boxOf(communicator, mesh);
    double all = communicator.sum(vertices.cardinality());
    // A bin on an interface is counted by each subdomain that reaches into it.
    double allowed = Math.max(mostPoints, 64.0 * communicator.size());
    double spacing = all <= allowed ? Double.MIN_NORMAL : Lattice.spacingFor(box, AIM * allowed);
    for (int tries = 1; ; tries++) {
      Lattice lattice = new Lattice(box, spacing);
      sortInto(lattice);
      double count = communicator.sum(bins.size());
      if (count <= allowed && (count >= ENOUGH * allowed || all <= allowed || tries >= TRIES)) {
        return lattice;
      }
      spacing *= StrictMath.pow(count / (AIM * allowed), 1.0 / mesh.dimension());
    }
  }

  private void sortInto(Lattice lattice) {
    bins = new KeyIndex();
    for (int from = 0; from < binOfNode.length; from += 256) {
      sortInto(lattice, from, Math.min(binOfNode.length, from + 256));
    }
  }

  private void sortInto(Lattice lattice, int from, int to) {
    int width = mesh.spaceDimension();
    double[] coordinates = mesh.coordinates();
    long latest = -1;
    int number = -1;
    for (int node = from; node < to; node++) {
      if (vertices.get(node)) {
        long bin = lattice.binOf(coordinates, node * width, width);
        number = bin == latest ? number : bins.numberOf(bin);
        latest = bin;
        binOfNode[node] = number;
      }
    }
  }

  private Drawing draw(Lattice lattice) {
    byte[] sharpness = Sharpness.of(mesh);
    int[] sources = new int[bins.size()];
    double[] merits = new double[sources.length];
    Arrays.fill(merits, Double.NEGATIVE_INFINITY);
    for (int point = 0; point < piece.pointNodes().length; point++) {
      offer(point, lattice, sharpness, sources, merits);
    }
    List<Cells> cells = new ArrayList<>();
    for (CellBlock block : mesh.blocks()) {
      cells.add(Survivors.of(block.type(), block.nodes(), binOfNode, piece.subdomain()));
    }
    if (mesh.dimension() == 3) {
      for (Facade facade : Facade.of(mesh)) {
        cells.add(Survivors.of(facade.type(), facade.nodes(), binOfNode, piece.subdomain()));
      }
    }
    double[] positions = Drawing.positionsOf(sources, mesh, piece);
    return new Drawing(mesh.cellCount(), sources, positions, bins.keys(), merits, cells);
  }

  /** The sharpest vertex stands for a bin, so that outlines stay; of equals, the most central. */
  private void offer(int point, Lattice lattice, byte[] sharpness, int[] sources, double[] merits) {
    int node = piece.pointNodes()[point];
    if (vertices.get(node)) {
      int width = mesh.spaceDimension();
      double merit = sharpness[node] - lattice.offCentre(mesh.coordinates(), node * width, width);
      int bin = binOfNode[node];
      if (merit > merits[bin]) {
        merits[bin] = merit;
        sources[bin] = point;
      }
    }
  }
}

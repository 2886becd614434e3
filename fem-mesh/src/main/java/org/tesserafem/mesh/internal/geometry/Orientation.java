package org.tesserafem.mesh.internal.geometry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.StringJoiner;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.NodeOrder;

/** Turns reversed cells round, and refuses tangled, degenerate and overlapping ones. */
public final class Orientation {
  private Orientation() {}

  /**
   * Flips the wholly reversed cells of a mesh that nobody has seen yet, in place, and returns their
   * count. The cells of a surface keep their normals.
   */
  public static int mend(MeshData mesh) {
    int flipped = 0;
    for (CellBlock block : mesh.blocks()) {
      JacobianSign sign = new JacobianSign(block.type());
      int[] mirror = NodeOrder.mirror(block.type());
      int[] nodes = block.nodes();
      double[] coordinates = mesh.coordinates();
      int space = mesh.spaceDimension();
      for (int first = 0; first < nodes.length; first += mirror.length) {
        JacobianSign.Verdict verdict = sign.of(coordinates, space, nodes, first);
        if (verdict == JacobianSign.Verdict.NEGATIVE) {
          flip(nodes, first, mirror);
          flipped++;
        } else if (verdict != JacobianSign.Verdict.POSITIVE) {
          throw refusal(mesh, block, block.firstCell() + first / mirror.length, verdict);
        }
      }
    }
    // A simplex that a stray node has turned inside out looks just like one that is listed
    // backwards. Only its neighbours tell them apart.
    if (flipped > 0 && flipped < mesh.cellCount()) {
      IntList pairs = disagreeingNeighbours(mesh, Facets.of(mesh));
      if (pairs.size() > 0) {
        throw new InputException(
            mesh.labels().origin()
                + ": the mesh is tangled: "
                + overlap(mesh, pairs)
                + "; move the stray node back or mesh that place again");
      }
    }
    return flipped;
  }

  /** Describes the first of the {@link #disagreeingNeighbours} of a mesh that is no surface. */
  public static String overlap(MeshData mesh, IntList pairs) {
    return describe(mesh, pairs.get(0))
        + " is folded over its neighbour, "
        + describe(mesh, pairs.get(1));
  }

  /**
   * Returns pairs of cells that run through their common facet in the same sense. They overlap or,
   * on a surface, have opposite normals; edges where three or more sheets meet are left out.
   */
  public static IntList disagreeingNeighbours(MeshData mesh, Facets facets) {
    int[][][] vertices = new int[mesh.blocks().size()][][];
    for (int b = 0; b < vertices.length; b++) {
      vertices[b] = entities(mesh.blocks().get(b).type().shape(), mesh.dimension() - 1);
    }
    boolean surface = mesh.dimension() < mesh.spaceDimension();
    IntList pairs = new IntList();
    int[] here = new int[4];
    int[] there = new int[4];
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      int b = mesh.blockOf(cell);
      for (int facet = 0; facet < vertices[b].length; facet++) {
        int other = facets.across(cell, facet);
        int otherFacet = facets.facetAcross(cell, facet);
        if (other < 0 || (facets.across(other, otherFacet) == cell ? other < cell : surface)) {
          continue;
        }
        int o = mesh.blockOf(other);
        gather(mesh.blocks().get(b), cell, vertices[b][facet], here);
        gather(mesh.blocks().get(o), other, vertices[o][otherFacet], there);
        if (sameSense(here, there, 0, vertices[b][facet].length)) {
          pairs.add(cell);
          pairs.add(other);
        }
      }
    }
    return pairs;
  }

  /** Returns the vertices of each of a shape's edges or faces. */
  public static int[][] entities(CellShape shape, int dimension) {
    int[][] entities = new int[shape.entityCount(dimension)][];
    for (int e = 0; e < entities.length; e++) {
      entities[e] = shape.entity(dimension, e);
    }
    return entities;
  }

  /** Copies some of a cell's nodes to the start of an array. */
  public static void gather(CellBlock block, int cell, int[] locals, int[] target) {
    for (int k = 0; k < locals.length; k++) {
      target[k] = block.node(cell, locals[k]);
    }
  }

  /** Tells whether two lists of the vertices of one edge or face run the same way. */
  public static boolean sameSense(int[] one, int[] other, int otherFirst, int count) {
    for (int k = 0; k < (count == 2 ? 1 : count); k++) {
      if (one[k] == other[otherFirst]) {
        return one[(k + 1) % count] == other[otherFirst + 1];
      }
    }
    return false;
  }

  /** Names a cell by its tag and the mean of its vertices, as in "cell 7 at (0.5, 1)". */
  public static String describe(MeshData mesh, int cell) {
    CellBlock block = mesh.blocks().get(mesh.blockOf(cell));
    int[] vertices = new int[block.type().vertexCount()];
    Arrays.setAll(vertices, k -> block.node(cell, k));
    return "cell " + mesh.labels().cellTag().applyAsLong(cell) + " at " + position(mesh, vertices);
  }

  /** Writes the mean position of some nodes to six digits. */
  public static String position(MeshData mesh, int... nodes) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (int axis = 0; axis < mesh.spaceDimension(); axis++) {
      double sum = 0;
      for (int node : nodes) {
        sum += mesh.coordinate(node, axis);
      }
      double mean = new BigDecimal(sum / nodes.length, new MathContext(6)).doubleValue();
      text.add(Double.toString(mean).replaceFirst("\\.0$", ""));
    }
    return text.toString();
  }

  private static void flip(int[] nodes, int first, int[] mirror) {
    for (int k = 0; k < mirror.length; k++) {
      if (k < mirror[k]) {
        int node = nodes[first + k];
        nodes[first + k] = nodes[first + mirror[k]];
        nodes[first + mirror[k]] = node;
      }
    }
  }

  private static InputException refusal(
      MeshData mesh, CellBlock block, int cell, JacobianSign.Verdict verdict) {
    String fault =
        verdict == JacobianSign.Verdict.CHANGES
            ? "tangled: its Jacobian changes sign"
            : "degenerate or tangled: its Jacobian is zero somewhere";
    String cure =
        block.type().order() == 2
            ? "refine the mesh there, or optimise its curved cells (Gmsh: Mesh.HighOrderOptimize ="
                + " 2)"
            : "check the order of its nodes, or mesh that place again";
    for (int k = 0; k < block.type().nodeCount(); k++) {
      for (int other = 0; other < k; other++) {
        if (block.node(cell, k) == block.node(cell, other)) {
          long tag = mesh.labels().nodeTag().applyAsLong(block.node(cell, k));
          fault = "degenerate: it uses node " + tag + " twice";
          cure = "write a collapsed cell as the triangle, wedge or tetrahedron that it is";
        }
      }
    }
    return new InputException(
        mesh.labels().origin()
            + ": "
            + describe(mesh, cell)
            + ", a "
            + block.type().shape()
            + ", is "
            + fault
            + "; "
            + cure);
  }
}

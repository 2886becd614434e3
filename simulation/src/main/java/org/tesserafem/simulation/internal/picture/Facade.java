package org.tesserafem.simulation.internal.picture;

import java.util.ArrayList;
import java.util.List;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;

/**
 * A solid's exterior faces of one type.
 *
 * @param nodes those of each face in turn, in the order of the type
 * @param cells the cell behind each face
 */
public record Facade(CellType type, int[] nodes, int[] cells) {
  private static final List<CellType> TYPES =
      List.of(
          CellType.TRIANGLE3,
          CellType.QUADRILATERAL4,
          CellType.TRIANGLE6,
          CellType.QUADRILATERAL8,
          CellType.QUADRILATERAL9);

  /** Returns the piece's share of the whole mesh's exterior. */
  static List<Facade> of(MeshData mesh) {
    int[][][] faces = new int[mesh.blocks().size()][][];
    for (int b = 0; b < faces.length; b++) {
      faces[b] = facesOf(mesh.blocks().get(b).type());
    }
    int widest = CellType.QUADRILATERAL9.nodeCount();
    IntList[] nodes = new IntList[widest + 1];
    IntList[] cells = new IntList[widest + 1];
    for (CellType type : TYPES) {
      nodes[type.nodeCount()] = new IntList();
      cells[type.nodeCount()] = new IntList();
    }
    GroupData exterior = mesh.exterior();
    for (int k = 0; k < exterior.size(); k++) {
      int cell = exterior.members()[k];
      int b = mesh.blockOf(cell);
      int[] face = faces[b][exterior.entities()[k]];
      addNodes(mesh.blocks().get(b), cell, face, nodes[face.length]);
      cells[face.length].add(cell);
    }
    List<Facade> facades = new ArrayList<>();
    for (CellType type : TYPES) {
      int width = type.nodeCount();
      if (cells[width].size() > 0) {
        facades.add(new Facade(type, nodes[width].toArray(), cells[width].toArray()));
      }
    }
    return facades;
  }

  private static void addNodes(CellBlock block, int cell, int[] face, IntList into) {
    for (int local : face) {
      into.add(block.node(cell, local));
    }
  }

  /** Returns the nodes of each face of a type: its corners, its sides' middles, its centre. */
  public static int[][] facesOf(CellType type) {
    int[][] faces = new int[type.shape().entityCount(2)][];
    for (int f = 0; f < faces.length; f++) {
      int[] corners = type.shape().entity(2, f);
      int[] nodes = type.nodesOn(2, f);
      faces[f] = nodes.clone();
      for (int k = corners.length; k < nodes.length; k++) {
        for (int side = 0; side < corners.length; side++) {
          int ends = 1 << corners[side] | 1 << corners[(side + 1) % corners.length];
          if (type.basis().parents(nodes[k]) == ends) {
            faces[f][corners.length + side] = nodes[k];
          }
        }
      }
    }
    return faces;
  }
}

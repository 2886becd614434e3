package org.tesserafem.assembly.internal.space;

import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.assembly.internal.form.DeclaredField;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.MeshData;

/**
 * How a form's components map to matrix nodes.
 *
 * <p>When all fields use one element there is one <em>channel</em> of nodes, and each node holds a
 * block of all components. Otherwise each component is its own channel, and blocks have size 1. A
 * cell lists its nodes channel by channel.
 */
public final class Layout {
  private final MeshData mesh;
  private final Declaration form;
  private final int channels;

  public Layout(MeshData mesh, Declaration form) {
    this.mesh = mesh;
    this.form = form;
    boolean oneElement = true;
    for (DeclaredField field : form.fields()) {
      oneElement &= field.element().equals(form.fields().get(0).element());
    }
    channels = oneElement ? 1 : form.components().size();
  }

  public MeshData mesh() {
    return mesh;
  }

  public Declaration form() {
    return form;
  }

  public int channels() {
    return channels;
  }

  public int blockSize() {
    return channels == 1 ? form.components().size() : 1;
  }

  public int channelOf(int component) {
    return channels == 1 ? 0 : component;
  }

  /** Returns a component's place within a node's block. */
  public int offsetOf(int component) {
    return channels == 1 ? component : 0;
  }

  public Placement placement(int channel, int block) {
    return form.fieldOf(channel).placement(block);
  }

  /** Returns where a channel starts among a cell's nodes. */
  public int column(int channel, int block) {
    int column = 0;
    for (int earlier = 0; earlier < channel; earlier++) {
      column += placement(earlier, block).size();
    }
    return column;
  }

  /** Returns the count of nodes of each cell of a block. */
  public int width(int block) {
    return column(channels, block);
  }

  /**
   * Returns the type whose nodes give a block's geometry: the mesh's own, or its leading nodes
   * where the first field's element is poorer. Were the geometry richer than the element, rigid
   * rotations and linear solutions would be lost.
   */
  public CellType geometry(int block) {
    CellType own = mesh.blocks().get(block).type();
    Placement placement = placement(0, block);
    CellType best = CellType.linear(own.shape());
    for (CellType type : CellType.values()) {
      if (type.shape() == own.shape()
          && type.nodeCount() <= Math.min(own.nodeCount(), placement.size())
          && type.order() <= placement.basis().degree()) {
        best = type;
      }
    }
    return best;
  }

  /** Returns the first {@code count} nodes of a cell of the mesh, each with three coordinates. */
  public double[][] cellCoordinates(int block, int cellInBlock, int count) {
    CellBlock cells = mesh.blocks().get(block);
    double[][] points = new double[count][3];
    int dimension = mesh.spaceDimension();
    for (int k = 0; k < count; k++) {
      int node = cells.nodes()[cellInBlock * cells.type().nodeCount() + k];
      System.arraycopy(mesh.coordinates(), node * dimension, points[k], 0, dimension);
    }
    return points;
  }

  /** Tells whether the matrix nodes are exactly the mesh's nodes. */
  boolean isIsoparametric() {
    for (int block = 0; block < mesh.blocks().size(); block++) {
      CellType type = mesh.blocks().get(block).type();
      if (channels > 1 || width(block) != type.nodeCount()) {
        return false;
      }
      for (int a = 0; a < type.nodeCount(); a++) {
        if (placement(0, block).nodeAt(a, type) != a) {
          return false;
        }
      }
    }
    return true;
  }
}

package org.tesserafem.mesh.internal.build;

import java.util.Arrays;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.geometry.Orientation;

/** Finds the cell, and its edge or face, that each element of a lower dimension lies on. */
final class EntityMatcher {
  private final ElementTable table;
  private final VertexSets sets;
  private final boolean[] touched;
  private final boolean[] facesOutward;
  private final int[] vertices = new int[4];

  private EntityMatcher(ElementTable table, int nodeCount) {
    this.table = table;
    sets = new VertexSets(table);
    touched = new boolean[nodeCount];
    facesOutward = new boolean[table.size()];
  }

  /**
   * Fills a table's places, and returns how many of its elements lie on no cell. Of several cells
   * it takes the first that runs through the element in the element's own sense, else the first.
   *
   * @param table with the mesh's node indices, and -1 for a node that the mesh lacks
   */
  static int place(ElementTable table, MeshData mesh) {
    return new EntityMatcher(table, mesh.nodeCount()).placeOn(mesh);
  }

  private int placeOn(MeshData mesh) {
    int[] original = new int[table.size()];
    for (int element = 0; element < original.length; element++) {
      original[element] = enter(element);
    }
    long[] places = new long[table.size()];
    Arrays.fill(places, -1);
    table.places = places;
    for (CellBlock block : mesh.blocks()) {
      int[][] entities = Orientation.entities(block.type().shape(), table.dimension());
      int[] nodes = block.nodes();
      int width = block.type().nodeCount();
      int vertexCount = block.type().vertexCount();
      int needed = table.vertexCount;
      for (int first = 0; first < nodes.length; first += width) {
        if (countTouched(nodes, first, vertexCount) >= needed) {
          visit(block, block.firstCell() + first / width, entities);
        }
      }
    }
    int loose = 0;
    for (int element = 0; element < places.length; element++) {
      places[element] = places[original[element]];
      loose += places[element] < 0 ? 1 : 0;
    }
    return loose;
  }

  private int enter(int element) {
    for (int k = 0; k < table.vertexCount; k++) {
      int node = table.nodes[element * table.width + k];
      if (node >= 0) {
        touched[node] = true;
      }
    }
    return sets.add(element);
  }

  private int countTouched(int[] nodes, int first, int count) {
    int found = 0;
    for (int at = first; at < first + count; at++) {
      found += touched[nodes[at]] ? 1 : 0;
    }
    return found;
  }

  private void visit(CellBlock block, int cell, int[][] entities) {
    for (int entity = 0; entity < entities.length; entity++) {
      if (entities[entity].length != table.vertexCount) {
        continue;
      }
      Orientation.gather(block, cell, entities[entity], vertices);
      int element = sets.find(vertices, 0);
      if (element >= 0 && !facesOutward[element]) {
        facesOutward[element] =
            Orientation.sameSense(vertices, table.nodes, element * table.width, table.vertexCount);
        if (facesOutward[element] || table.places[element] < 0) {
          table.places[element] = GroupDraft.place(cell, entity);
        }
      }
    }
  }
}

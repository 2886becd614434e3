package org.tesserafem.mesh.internal.abaqus;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.build.ElementTable;
import org.tesserafem.mesh.internal.build.MeshBuilder;
import org.tesserafem.mesh.internal.build.TagIndex;

/**
 * The nodes and elements of all instances, in the builder. Labels restart in each instance, so a
 * tag is a label plus the instance's position times a power of ten.
 */
final class Model {
  /** The elements of one keyword in one instance; without a type and a table if passed over. */
  record Block(
      int firstElement,
      @Nullable AbaqusType type,
      @Nullable ElementTable table,
      int firstRow,
      IntList rows,
      long offset) {}

  final List<Instance> instances;
  final TagIndex elementTags = new TagIndex();
  private final MeshBuilder builder;
  private final List<Block> blocks = new ArrayList<>();
  private final IntList blockOf = new IntList();
  private final long span;

  /** Adds the instances, of which the last is the model's own level. */
  Model(MeshBuilder builder, List<Instance> instances) {
    this.builder = builder;
    this.instances = instances;
    long power = 10;
    for (Instance instance : instances) {
      for (Part part : instance.parts()) {
        while (power <= part.highestLabel) {
          power *= 10;
        }
      }
    }
    span = power;
    int withElements = 0;
    for (int i = 0; i < instances.size(); i++) {
      instances.get(i).addNodes(builder, offset(i));
      int before = elementTags.size();
      for (Part part : instances.get(i).parts()) {
        for (Part.Elements elements : part.elements) {
          add(elements, offset(i));
        }
      }
      withElements = elementTags.size() > before ? i : withElements;
    }
    if (withElements > 0) {
      builder.note(
          "Labels restart in each instance, so tags are labels plus "
              + span
              + " in the second instance, plus "
              + 2 * span
              + " in the third, and so on.");
    }
    int dimension = builder.dimension();
    if (blocks.stream()
        .anyMatch(block -> block.type != null && block.type.dimension() < dimension)) {
      builder.note(
          "Elements of a lower dimension than the cells only define groups; they carry no load.");
    }
  }

  long offset(int instance) {
    return instance * span;
  }

  /** Returns the number above every label. */
  long span() {
    return span;
  }

  Block blockOf(int element) {
    return blocks.get(blockOf.get(element));
  }

  /** Adds the indices of an element's nodes to a list. */
  void addNodesOf(int element, IntList nodes) {
    Block block = blockOf(element);
    int count = block.type == null ? 0 : block.type.nodeCount();
    int first = (element - block.firstElement) * (count + 1) + 1;
    for (int at = first; at < first + count; at++) {
      int node = builder.nodeTags().indexOf(block.offset + block.rows.get(at));
      if (node >= 0) {
        nodes.add(node);
      }
    }
  }

  private void add(Part.Elements elements, long offset) {
    AbaqusType type = elements.type();
    ElementTable table = type == null ? null : builder.table(type.dimension(), type.cell());
    int[] positions = type == null ? new int[0] : type.positions();
    long[] row = new long[type == null ? 1 : 1 + type.nodeCount()];
    IntList rows = elements.rows();
    blocks.add(
        new Block(elementTags.size(), type, table, table == null ? 0 : table.size(), rows, offset));
    for (int first = 0; first < rows.size(); first += row.length) {
      for (int k = 0; k < row.length; k++) {
        row[k] = offset + rows.get(first + k);
      }
      if (!elementTags.add(row[0])) {
        throw elements
            .keyword()
            .error("element " + rows.get(first) + " is defined twice; give each its own label");
      }
      blockOf.add(blocks.size() - 1);
      int unknown = table == null ? -1 : table.add(row[0], row, 1, positions, builder.nodeTags());
      if (unknown >= 0) {
        throw elements
            .keyword()
            .error(
                "element "
                    + rows.get(first)
                    + " uses node "
                    + rows.get(first + unknown)
                    + ", which no *NODE of its part defines; add or include the nodes");
      }
    }
  }
}

package org.tesserafem.mesh.internal.abaqus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.IntList;

/** What a part, an instance or the model itself defines, under the file's own labels. */
final class Part {
  /**
   * The data of one *ELEMENT keyword.
   *
   * @param type null if the elements are passed over
   * @param rows each element's label, then its nodes if it has a type
   */
  record Elements(Keyword keyword, @Nullable AbaqusType type, IntList rows) {}

  /** The kinds of set, in an order in which each needs only those before it. */
  enum Kind {
    ELEMENTS,
    NODES,
    SURFACE
  }

  /**
   * Members for a set or surface, to be looked up once the whole file is known.
   *
   * @param entries labels, or the complement of an index into {@code words}; triples for GENERATE,
   *     and pairs of a member and a face label for an element surface
   */
  record Card(Kind kind, String name, Keyword keyword, IntList entries, List<String> words) {
    Card(Kind kind, String name, Keyword keyword) {
      this(kind, name, keyword, new IntList(), new ArrayList<>());
    }

    /** Tells whether the set comes with the nodes or elements themselves. */
    boolean isImplied() {
      return keyword.name().equals("NODE") || keyword.name().equals("ELEMENT");
    }
  }

  final String name;
  final IntList nodeLabels = new IntList();
  final List<Elements> elements = new ArrayList<>();
  final List<Card> cards = new ArrayList<>();
  double[] positions = {};
  int highestLabel;

  Part(String name) {
    this.name = name;
  }

  void addNode(int label, double[] position) {
    int at = 3 * nodeLabels.size();
    if (positions.length - at < 3) {
      positions = Arrays.copyOf(positions, IntList.grown(at));
    }
    System.arraycopy(position, 0, positions, at, 3);
    nodeLabels.add(label);
  }
}

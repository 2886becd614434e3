package org.tesserafem.assembly.internal.element;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tesserafem.assembly.element.Basis;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.assembly.internal.quadrature.Points;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.NodalBasis;

/** A basis, with the vertex, edge, face or interior that each of its unknowns belongs to. */
public final class Placement {
  /** Weights are whole multiples of its inverse; it has many divisors, so that none is a tie. */
  private static final int WEIGHT_SCALE = 27_720;

  private final Basis basis;
  private final int[] vertexSets;
  private final int[][] weights;
  private final Continuity continuity;

  /** Places an element's unknowns on one shape, or refuses the element. */
  public Placement(Element element, CellShape shape) {
    basis =
        element
            .on(shape)
            .orElseThrow(
                () ->
                    new InputException(
                        "the element '"
                            + element.name()
                            + "' has no form for "
                            + shape
                            + " cells; choose another element or another mesh"));
    int n = basis.unknowns().size();
    vertexSets = new int[n];
    weights = new int[n][shape.entityCount(0)];
    NodalBasis linear = CellType.linear(shape).basis();
    for (int a = 0; a < n; a++) {
      double[] location = location(a);
      if (basis.shape() != shape || location.length != shape.dimension()) {
        throw refusal(element, "gave a basis for another shape");
      }
      double[] shares = linear.values(location);
      for (int v = 0; v < shares.length; v++) {
        if (shares[v] < -1e-12) {
          throw refusal(element, "has an unknown outside the cell, at " + Points.show(location));
        }
        weights[a][v] = (int) Math.round(shares[v] * WEIGHT_SCALE);
        vertexSets[a] |= shares[v] > 1e-12 ? 1 << v : 0;
      }
    }
    continuity = classify(element);
  }

  private Continuity classify(Element element) {
    CellShape shape = basis.shape();
    int facets = shape.entityCount(shape.dimension() - 1);
    int inside = 0;
    int onVertices = 0;
    boolean means = false;
    for (int a = 0; a < size(); a++) {
      inside += isInterior(a) ? 1 : 0;
      onVertices += Integer.bitCount(vertexSets[a]) == 1 ? 1 : 0;
      means |= isMean(a);
    }
    boolean onePerFacet = size() == facets;
    for (int facet = 0; facet < facets; facet++) {
      int[] on = unknownsOn(shape.dimension() - 1, facet);
      onePerFacet &= on.length == 1 && vertexSets[on[0]] == vertexSet(shape.dimension() - 1, facet);
    }
    if (onePerFacet) {
      return Continuity.NONCONFORMING;
    }
    if (means || (onVertices != shape.entityCount(0) && inside != size())) {
      throw refusal(
          element,
          "needs values at points that include the vertices, or one unknown per facet, or"
              + " unknowns in the interior alone");
    }
    return inside == size() ? Continuity.DISCONTINUOUS : Continuity.CONTINUOUS;
  }

  private InputException refusal(Element element, String problem) {
    return new InputException(
        "the element '" + element.name() + "' on a " + basis.shape() + " " + problem);
  }

  public Basis basis() {
    return basis;
  }

  public int size() {
    return vertexSets.length;
  }

  public Continuity continuity() {
    return continuity;
  }

  public double[] location(int unknown) {
    return basis.unknowns().get(unknown).location();
  }

  public boolean isMean(int unknown) {
    return basis.unknowns().get(unknown).isMean();
  }

  public boolean isInterior(int unknown) {
    return Integer.bitCount(vertexSets[unknown]) == basis.shape().entityCount(0);
  }

  /** Returns the vertices of the entity that an unknown belongs to. */
  public int[] verticesOf(int unknown) {
    int[] vertices = new int[Integer.bitCount(vertexSets[unknown])];
    for (int k = 0, left = vertexSets[unknown]; left != 0; left &= left - 1) {
      vertices[k++] = Integer.numberOfTrailingZeros(left);
    }
    return vertices;
  }

  /** Returns how near an unknown is to a vertex, as a whole number below 2^15. */
  public int weight(int unknown, int vertex) {
    return weights[unknown][vertex];
  }

  /** Returns the unknowns on an entity and on its rim. */
  public int[] unknownsOn(int dimension, int entity) {
    int allowed = vertexSet(dimension, entity);
    IntList found = new IntList();
    for (int a = 0; a < size(); a++) {
      if ((vertexSets[a] & ~allowed) == 0) {
        found.add(a);
      }
    }
    return found.toArray();
  }

  /** Returns the node of a cell type at which an unknown is the value, or -1. */
  public int nodeAt(int unknown, CellType type) {
    for (int node = 0; node < type.nodeCount() && !isMean(unknown); node++) {
      if (type.basis().parents(node) == vertexSets[unknown]
          && Points.norm(Points.difference(type.basis().node(node), location(unknown))) < 1e-12) {
        return node;
      }
    }
    return -1;
  }

  /** Returns the facet that an unknown of a nonconforming element belongs to. */
  public int facetOf(int unknown) {
    int facet = 0;
    while (vertexSet(basis.shape().dimension() - 1, facet) != vertexSets[unknown]) {
      facet++;
    }
    return facet;
  }

  private int vertexSet(int dimension, int entity) {
    int set = 0;
    for (int vertex : basis.shape().entity(dimension, entity)) {
      set |= 1 << vertex;
    }
    return set;
  }

  /**
   * Refuses an element on whose edges or faces two neighbours could disagree. Unknowns that found
   * no partner would otherwise leave a gap in the field without a word.
   */
  public static void checkNeighboursMatch(Element element, List<Placement> placements) {
    Map<Integer, Set<List<Integer>>> patterns = new HashMap<>();
    for (Placement placement : placements) {
      CellShape shape = placement.basis.shape();
      if (placement.continuity != placements.get(0).continuity) {
        throw placement.refusal(element, "is not as continuous as on the mesh's other cells");
      }
      for (int dimension = 1; dimension < shape.dimension(); dimension++) {
        for (int entity = 0; entity < shape.entityCount(dimension); entity++) {
          int corners = shape.entity(dimension, entity).length;
          for (int turn = 0; turn < 2 * corners; turn++) {
            Set<List<Integer>> pattern = placement.pattern(dimension, entity, turn);
            if (!pattern.equals(patterns.computeIfAbsent(corners, key -> pattern))) {
              throw placement.refusal(
                  element,
                  "must place its unknowns alike, and symmetrically, on all edges and faces");
            }
          }
        }
      }
    }
  }

  /** Returns the weights of an entity's unknowns, as seen after a rotation or a reflection. */
  private Set<List<Integer>> pattern(int dimension, int entity, int turn) {
    int[] vertices = basis.shape().entity(dimension, entity);
    int n = vertices.length;
    Set<List<Integer>> pattern = new HashSet<>();
    for (int a : unknownsOn(dimension, entity)) {
      List<Integer> seen = new ArrayList<>();
      for (int k = 0; k < n; k++) {
        seen.add(weights[a][vertices[(turn < n ? turn + k : turn - k) % n]]);
      }
      pattern.add(seen);
    }
    return pattern;
  }
}

package org.tesserafem.mesh.internal.refine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tesserafem.mesh.CellShape;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.Incidence;
import org.tesserafem.mesh.internal.MeshData;

/**
 * Extends node sets over the edges, faces and cells that they cover. An entity that only cuts
 * across the inside, from boundary nodes to boundary nodes, is not covered: a set that runs round a
 * corner must stay on the boundary.
 */
final class NodeSets {
  private final MeshData coarse;
  private final List<CellBlock> fineBlocks;
  private final int fineCount;
  private final IntFunction<Pattern> patterns;
  private final Incidence nodeToCells;
  private final BitSet boundaryNodes = new BitSet();

  /** For each cell, its exterior facets as a bit set. */
  private final byte[] exteriorFacets;

  private final List<List<Entity>> entitiesByBlock = new ArrayList<>();

  /** An edge, face or volume: its nodes, its vertices and the facets that hold it, as bit sets. */
  private record Entity(int nodes, int vertices, int facets) {}

  NodeSets(
      MeshData coarse, List<CellBlock> fineBlocks, int fineCount, IntFunction<Pattern> patterns) {
    this.coarse = coarse;
    this.fineBlocks = fineBlocks;
    this.fineCount = fineCount;
    this.patterns = patterns;
    nodeToCells = Incidence.nodeToCells(coarse);
    exteriorFacets = new byte[coarse.cellCount()];
    GroupData exterior = coarse.exterior();
    for (int i = 0; i < exterior.size(); i++) {
      int cell = exterior.members()[i];
      int facet = exterior.entities()[i];
      exteriorFacets[cell] |= (byte) (1 << facet);
      CellBlock block = coarse.blocks().get(coarse.blockOf(cell));
      for (int local : block.type().nodesOn(exterior.dimension(), facet)) {
        boundaryNodes.set(block.node(cell, local));
      }
    }
    coarse.blocks().forEach(block -> entitiesByBlock.add(entities(block.type())));
  }

  /** Returns the set's nodes in the fine mesh, ascending. */
  int[] refine(int[] members) {
    if (members.length == coarse.nodeCount()) {
      return IntStream.range(0, fineCount).toArray();
    }
    BitSet set = new BitSet();
    BitSet cells = new BitSet();
    for (int node : members) {
      set.set(node);
      for (int at = nodeToCells.offsets()[node]; at < nodeToCells.offsets()[node + 1]; at++) {
        cells.set(nodeToCells.targets()[at]);
      }
    }
    BitSet fine = (BitSet) set.clone();
    cells.stream().forEach(cell -> extend(cell, set, fine));
    return fine.stream().toArray();
  }

  private void extend(int cell, BitSet set, BitSet fine) {
    int b = coarse.blockOf(cell);
    CellBlock block = coarse.blocks().get(b);
    int inSet = 0;
    int inside = 0;
    for (int local = 0; local < block.type().nodeCount(); local++) {
      int node = block.node(cell, local);
      inSet |= set.get(node) ? 1 << local : 0;
      inside |= boundaryNodes.get(node) ? 0 : 1 << local;
    }
    Pattern pattern = patterns.apply(cell);
    int first = (cell - block.firstCell()) * pattern.childNodes.length;
    for (Entity entity : entitiesByBlock.get(b)) {
      boolean cutsAcross =
          (entity.nodes & inside) == 0 && (entity.facets & exteriorFacets[cell]) == 0;
      if ((entity.nodes & ~inSet) == 0 && !cutsAcross) {
        for (int at = 0; at < pattern.childNodes.length; at++) {
          if ((pattern.points[pattern.childNodes[at]].support() & ~entity.vertices) == 0) {
            fine.set(fineBlocks.get(b).nodes()[first + at]);
          }
        }
      }
    }
  }

  private static List<Entity> entities(CellType type) {
    CellShape shape = type.shape();
    int facetDimension = shape.dimension() - 1;
    List<Entity> entities = new ArrayList<>();
    for (int d = 1; d <= shape.dimension(); d++) {
      for (int e = 0; e < shape.entityCount(d); e++) {
        int vertices = Pattern.bits(shape.entity(d, e));
        int facets = 0;
        for (int f = 0; f < shape.entityCount(facetDimension); f++) {
          facets |= (vertices & ~Pattern.bits(shape.entity(facetDimension, f))) == 0 ? 1 << f : 0;
        }
        entities.add(new Entity(Pattern.bits(type.nodesOn(d, e)), vertices, facets));
      }
    }
    return entities;
  }
}

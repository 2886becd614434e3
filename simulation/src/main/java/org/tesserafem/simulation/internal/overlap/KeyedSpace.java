package org.tesserafem.simulation.internal.overlap;

import java.util.Arrays;
import java.util.List;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.assembly.internal.space.Space;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.build.TagIndex;

/** The matrix nodes of a space, found by their keys. Nodes with one key count as one. */
final class KeyedSpace {
  private final Space space;
  private final long[] meshKeys;
  private final long[] keys;
  private final TagIndex index = new TagIndex();
  private final IntList firstWithKey = new IntList();

  /** Takes the keys of the mesh's nodes. */
  KeyedSpace(Space space, long[] meshKeys) {
    this.space = space;
    this.meshKeys = meshKeys;
    keys = Site.unknown(space.nodeCount());
    List<CellBlock> blocks = space.layout().mesh().blocks();
    for (int block = 0; block < blocks.size(); block++) {
      Site[] sites = sites(space.layout().placement(0, block));
      Patch.name(blocks.get(block), meshKeys, sites, space.table(block), keys);
    }
    for (int node = 0; node < keys.length; node++) {
      if (index.add(keys[node])) {
        firstWithKey.add(node);
      }
    }
  }

  /** Returns where an element has its nodes. */
  static Site[] sites(Placement element) {
    Site[] sites = new Site[element.size()];
    Arrays.setAll(sites, a -> new Site(element.basis().shape(), element.location(a)));
    return sites;
  }

  Space space() {
    return space;
  }

  long[] meshKeys() {
    return meshKeys;
  }

  long[] keys() {
    return keys;
  }

  /** Returns the first node with a key, or -1. */
  int find(long key) {
    int at = index.indexOf(key);
    return at < 0 ? -1 : firstWithKey.get(at);
  }
}

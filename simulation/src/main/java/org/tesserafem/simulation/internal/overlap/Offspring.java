package org.tesserafem.simulation.internal.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tesserafem.assembly.internal.element.Placement;
import org.tesserafem.assembly.internal.space.Layout;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.krylov.internal.weak.NodeTree;
import org.tesserafem.linalg.internal.RowBuilder;

/** Collects the nodes of a space that refining some cells adds, with the weights of those cells. */
final class Offspring {
  private static final double NEGLIGIBLE = 1e-12;

  private final KeyedSpace space;
  private final List<Rule> rules = new ArrayList<>();
  private final boolean[] taken;
  private final IntList nodes = new IntList();
  private final RowBuilder parents = new RowBuilder(1, 1, 16, 16);

  /**
   * One block's element.
   *
   * @param added where its children may have nodes that it has not
   * @param weights its functions at each of those places
   */
  private record Rule(Site[] own, List<Site> added, List<double[]> weights) {}

  Offspring(KeyedSpace space) {
    this.space = space;
    taken = new boolean[space.keys().length];
    Layout layout = space.space().layout();
    for (int block = 0; block < layout.mesh().blocks().size(); block++) {
      rules.add(rule(layout.placement(0, block)));
    }
  }

  /** With evenly spaced nodes, each of a child's lies midway between two of its parent's. */
  private static Rule rule(Placement element) {
    Rule rule = new Rule(KeyedSpace.sites(element), new ArrayList<>(), new ArrayList<>());
    long[] probe = new long[Patch.MOST_VERTICES];
    Arrays.setAll(probe, Site::ofCoarse);
    Set<Long> seen = new HashSet<>();
    for (Site site : rule.own) {
      seen.add(site.key(probe));
    }
    for (int a = 0; a < element.size(); a++) {
      for (int b = 0; b < a; b++) {
        double[] place = Site.middle(element.location(a), element.location(b));
        Site site = new Site(element.basis().shape(), place);
        if (seen.add(site.key(probe))) {
          rule.added.add(site);
          rule.weights.add(element.basis().values(place));
        }
      }
    }
    return rule;
  }

  /** Enters the nodes that the space has in a cell with these keys, beside the cell's own. */
  void addCell(int block, long[] corners) {
    Rule rule = rules.get(block);
    for (int k = 0; k < rule.added.size(); k++) {
      int node = space.find(rule.added.get(k).key(corners));
      if (isNew(node)) {
        double[] weights = rule.weights.get(k);
        for (int a = 0; a < weights.length; a++) {
          if (Math.abs(weights[a]) > NEGLIGIBLE) {
            addParent(space.find(rule.own[a].key(corners)), weights[a]);
          }
        }
        end(node);
      }
    }
  }

  /** Tells whether a node exists, and has no parents yet. */
  boolean isNew(int node) {
    return node >= 0 && !taken[node];
  }

  void addParent(int parent, double weight) {
    if (parent < 0) {
      throw new InputException(
          "weakly-overlapping needs an element whose nodes are nodes of the refined cells too; use"
              + " lagrange1, lagrange2 or serendipity2, or another preconditioner");
    }
    parents.add(parent, weight);
  }

  /** Gives a node the parents that were added since the last. */
  void end(int node) {
    parents.endRow();
    nodes.add(node);
    taken[node] = true;
  }

  NodeTree tree() {
    return new NodeTree(nodes.toArray(), parents.build());
  }
}

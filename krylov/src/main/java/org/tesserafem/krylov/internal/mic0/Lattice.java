package org.tesserafem.krylov.internal.mic0;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.Halo;
import org.tesserafem.partition.internal.ExchangePlan;

/** The line and the height of each node of a subdomain's rows, found from the topology. */
record Lattice(Shape shape, int[] lines, int[] heights) {
  /** What a subdomain tells of a shared node: patch, x, y and facing. */
  private static final int SIDE = 4;

  /** Collective. */
  static Lattice of(DistributedSystem system, EdgeCells cells) {
    ExchangePlan plan = system.plan();
    Communicator communicator = plan.communicator();
    Patches patches = new Patches(cells, plan.nodeCount());
    if (communicator.any(patches.isIrregular())) {
      throw Refusals.unstructured();
    }
    int firstPatch = (int) Collectives.span(communicator, patches.count()).before();
    Atlas atlas = new Atlas(outlines(system, patches), joints(plan, patches, firstPatch));
    Atlas.Chart[] charts = new Atlas.Chart[patches.count()];
    for (int patch = 0; patch < charts.length; patch++) {
      charts[patch] = atlas.chartOf(firstPatch + patch);
    }
    Halo halo = system.rows().halo();
    Lattice lattice = new Lattice(atlas.shape(), new int[halo.size()], new int[halo.size()]);
    for (int node = 0; node < plan.ownedCount(); node++) {
      lattice.place(node, patches, charts);
    }
    double[] scratch = new double[halo.size()];
    fetchGhosts(halo, lattice.lines, scratch);
    fetchGhosts(halo, lattice.heights, scratch);
    return lattice;
  }

  private void place(int node, Patches patches, Atlas.Chart[] charts) {
    int side = patches.sideOf(node);
    Atlas.Chart chart = charts[patches.patch(side)];
    int x = patches.x(side);
    int y = patches.y(side);
    int height = chart.height(x, y);
    lines[node] = chart.line(x, y);
    heights[node] = shape.closed() ? Math.floorMod(height, 2 * shape.cellRows()) : height;
  }

  private static void fetchGhosts(Halo halo, int[] numbers, double[] scratch) {
    for (int node = 0; node < halo.ownedCount(); node++) {
      scratch[node] = numbers[node];
    }
    halo.update(scratch, 1);
    for (int node = halo.ownedCount(); node < halo.size(); node++) {
      numbers[node] = (int) scratch[node];
    }
  }

  private static List<Outline> outlines(DistributedSystem system, Patches patches) {
    IntList own = new IntList();
    for (int patch = 0; patch < patches.count(); patch++) {
      patches.outline(patch, system.hints().coordinates(), system.hints().dimension()).write(own);
    }
    int[] all = Collectives.concatenate(system.communicator(), own.toArray());
    List<Outline> outlines = new ArrayList<>();
    for (int at = 0; at < all.length; at += Outline.LENGTH) {
      outlines.add(Outline.read(all, at));
    }
    return outlines;
  }

  /** Collective: returns the ways in which the patches of all subdomains meet. */
  private static List<Atlas.Joint> joints(ExchangePlan plan, Patches patches, int firstPatch) {
    Communicator communicator = plan.communicator();
    Set<List<Integer>> found = new LinkedHashSet<>();
    int[] seams = patches.seams();
    int[] across = seams.clone();
    for (int k = 0; k < seams.length; k++) {
      across[k] = patches.otherSide(seams[k]);
    }
    join(describe(patches, firstPatch, seams), describe(patches, firstPatch, across), found);
    int[][] own = new int[plan.neighbours().length][];
    for (int n = 0; n < own.length; n++) {
      int[] sides = plan.shared()[n].clone();
      for (int k = 0; k < sides.length; k++) {
        sides[k] = patches.sideOf(sides[k]);
      }
      own[n] = describe(patches, firstPatch, sides);
      communicator.send(plan.neighbours()[n], own[n]);
    }
    for (int n = 0; n < own.length; n++) {
      join(own[n], communicator.receive(plan.neighbours()[n], int[].class), found);
    }
    IntList flat = new IntList();
    for (List<Integer> joint : found) {
      for (int number : joint) {
        flat.add(number);
      }
    }
    int[] all = Collectives.concatenate(communicator, flat.toArray());
    List<Atlas.Joint> joints = new ArrayList<>();
    for (int k = 0; k < all.length; k += 5) {
      joints.add(
          new Atlas.Joint(all[k], all[k + 1], new Motion(all[k + 2], all[k + 3], all[k + 4])));
    }
    return joints;
  }

  private static int[] describe(Patches patches, int firstPatch, int[] sides) {
    int[] numbers = new int[SIDE * sides.length];
    for (int k = 0; k < sides.length; k++) {
      numbers[SIDE * k] = firstPatch + patches.patch(sides[k]);
      numbers[SIDE * k + 1] = patches.x(sides[k]);
      numbers[SIDE * k + 2] = patches.y(sides[k]);
      numbers[SIDE * k + 3] = patches.facing(sides[k]);
    }
    return numbers;
  }

  /** The two sides of an edge lie at one point, and face each other. */
  private static void join(int[] own, int[] other, Set<List<Integer>> found) {
    for (int k = 0; k < own.length; k += SIDE) {
      Motion motion =
          Motion.taking(
              own[k + 3] + 2 - other[k + 3], other[k + 1], other[k + 2], own[k + 1], own[k + 2]);
      found.add(List.of(own[k], other[k], motion.turns(), motion.shiftX(), motion.shiftY()));
    }
  }
}

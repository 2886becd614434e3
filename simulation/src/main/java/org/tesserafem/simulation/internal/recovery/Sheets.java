package org.tesserafem.simulation.internal.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.form.DeclaredOutput;
import org.tesserafem.simulation.internal.domain.Creases;
import org.tesserafem.simulation.internal.domain.Subdomain;

/**
 * Keeps apart the cells of a surface whose results must not be averaged together: those on either
 * side of a fold, and those with opposite normals. The partition has no say in the grouping.
 */
final class Sheets {
  private Sheets() {}

  /**
   * Collective: splits the runs into sets of sheets that do not touch. Each set costs a pass over
   * the nodes, so a structure of a thousand panels must not make a thousand.
   */
  static List<List<CellRun>> of(Subdomain domain, List<CellRun> runs) {
    if (!domain.isSurface() || !DeclaredOutput.anyByCell(domain.form().outputs())) {
      return List.of(runs);
    }
    long[] labels = new Creases(domain, runs).sheets();
    long[] all =
        domain
            .communicator()
            .combine(
                Arrays.stream(labels).sorted().distinct().toArray(),
                long[].class,
                (low, high) ->
                    LongStream.concat(Arrays.stream(low), Arrays.stream(high))
                        .sorted()
                        .distinct()
                        .toArray());
    int[] sheetOf = new int[labels.length];
    Arrays.setAll(sheetOf, cell -> Arrays.binarySearch(all, labels[cell]));
    // Scrambled ranks keep a row of panels from taking a round each; 0 marks a sheet that is done.
    double[] ranks = new double[all.length];
    Arrays.setAll(ranks, sheet -> 1.0 + Integer.toUnsignedLong(Integer.reverse(sheet)));
    List<List<CellRun>> sets = new ArrayList<>();
    while (Arrays.stream(ranks).anyMatch(rank -> rank > 0)) {
      double[] rivals = highestAround(domain, sheetOf, ranks);
      sets.add(select(domain, runs, cell -> isTop(sheetOf[cell], ranks, rivals)));
      Arrays.setAll(ranks, sheet -> isTop(sheet, ranks, rivals) ? 0 : ranks[sheet]);
    }
    return sets;
  }

  private static boolean isTop(int sheet, double[] ranks, double[] rivals) {
    return ranks[sheet] > 0 && ranks[sheet] == rivals[sheet];
  }

  /** Collective: returns the highest rank among each sheet and those that it touches. */
  private static double[] highestAround(Subdomain domain, int[] sheetOf, double[] ranks) {
    double[] atNodes = new double[domain.space().nodeCount()];
    visit(domain, sheetOf, (sheet, node) -> atNodes[node] = Math.max(atNodes[node], ranks[sheet]));
    domain.plan().max(atNodes, 1);
    double[] highest = new double[ranks.length];
    visit(
        domain, sheetOf, (sheet, node) -> highest[sheet] = Math.max(highest[sheet], atNodes[node]));
    domain.communicator().max(highest);
    return highest;
  }

  private interface NodeVisitor {
    void visit(int sheet, int node);
  }

  private static void visit(Subdomain domain, int[] sheetOf, NodeVisitor visitor) {
    for (int block = 0; block < domain.mesh().blocks().size(); block++) {
      int first = domain.mesh().blocks().get(block).firstCell();
      int[] table = domain.space().table(block);
      int width = domain.layout().width(block);
      for (int k = 0; k < table.length; k++) {
        visitor.visit(sheetOf[first + k / width], table[k]);
      }
    }
  }

  private static List<CellRun> select(Subdomain domain, List<CellRun> runs, IntPredicate wanted) {
    List<CellRun> selected = new ArrayList<>();
    for (CellRun run : runs) {
      int first = domain.mesh().blocks().get(run.block()).firstCell();
      int[] cells = Arrays.stream(run.cells()).filter(cell -> wanted.test(first + cell)).toArray();
      if (cells.length > 0) {
        selected.add(run.only(cells));
      }
    }
    return selected;
  }
}

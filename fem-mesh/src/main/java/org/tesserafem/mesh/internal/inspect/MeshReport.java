package org.tesserafem.mesh.internal.inspect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellBlock;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.geometry.Orientation;

/**
 * The figures that describe a whole mesh. A cell's quality is 1 if it is regular and tends to 0 as
 * it flattens.
 *
 * @param measure the area or volume, with curved cells taken as curved
 * @param cellCounts by type, under names such as "tetrahedron10"
 * @param worstCell the tag and position of the cell of least quality
 * @param warnings those on the connectivity, and one on overlapping cells; the reader's notes are
 *     in the mesh's labels
 */
public record MeshReport(
    double measure,
    Map<String, Integer> cellCounts,
    Bounds bounds,
    double leastQuality,
    double meanQuality,
    String worstCell,
    int pieces,
    int coincidentNodes,
    List<String> warnings) {

  public static MeshReport of(MeshData mesh) {
    // For its compensated sum.
    DoubleSummaryStatistics measures = new DoubleSummaryStatistics();
    DoubleSummaryStatistics qualities = new DoubleSummaryStatistics();
    Map<String, Integer> counts = new LinkedHashMap<>();
    int worst = 0;
    for (CellBlock block : mesh.blocks()) {
      counts.put(block.type().name().toLowerCase(Locale.ROOT), block.cellCount());
      CellGauge gauge = new CellGauge(block.type());
      for (int cell = 0; cell < block.cellCount(); cell++) {
        int first = cell * block.type().nodeCount();
        measures.accept(gauge.measure(mesh, block.nodes(), first));
        double quality = gauge.quality(mesh, block.nodes(), first);
        worst = quality < qualities.getMin() ? block.firstCell() + cell : worst;
        qualities.accept(quality);
      }
    }
    Connectivity connectivity = Connectivity.of(mesh);
    List<String> warnings = new ArrayList<>(connectivity.warnings());
    Facets facets = Facets.of(mesh);
    Limbs.of(mesh, facets).warning(mesh).ifPresent(warnings::add);
    if (mesh.dimension() == mesh.spaceDimension()) {
      IntList pairs = Orientation.disagreeingNeighbours(mesh, facets);
      if (pairs.size() > 0) {
        warnings.add("Cells overlap: " + Orientation.overlap(mesh, pairs) + ".");
      }
    }
    return new MeshReport(
        measures.getSum(),
        Collections.unmodifiableMap(counts),
        Bounds.of(mesh),
        qualities.getMin(),
        qualities.getAverage(),
        Orientation.describe(mesh, worst),
        connectivity.pieces(),
        connectivity.coincidentNodes(),
        List.copyOf(warnings));
  }
}

package org.tesserafem.assembly.internal.batch;

import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.form.Scope;
import org.tesserafem.assembly.internal.form.Setting;

/**
 * Cells that can be integrated together.
 *
 * @param scope the integrals that apply
 * @param settings by parameter index; null where nothing was set
 * @param zone which combination of regions the cells are in
 * @param affine whether each cell is an affine image of the reference cell
 * @param facet the facet to integrate over, or -1 for the cells themselves
 * @param cells by their index within the block
 */
public record CellRun(
    Scope scope,
    @Nullable Setting[] settings,
    int zone,
    int block,
    boolean affine,
    int facet,
    int[] cells) {
  /** Returns a run of some of these cells alone. */
  public CellRun only(int... cellsInBlock) {
    return new CellRun(scope, settings, zone, block, affine, facet, cellsInBlock);
  }
}

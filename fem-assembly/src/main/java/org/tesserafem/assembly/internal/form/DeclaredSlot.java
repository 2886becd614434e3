package org.tesserafem.assembly.internal.form;

import org.tesserafem.assembly.form.Slot;

/**
 * A slot, by its place among all components.
 *
 * @param kind {@link #VALUE}, 1 plus the axis of a derivative, or {@link #LAPLACIAN}
 */
public record DeclaredSlot(int component, int kind) implements Slot {
  public static final int VALUE = 0;
  public static final int LAPLACIAN = 4;
  public static final int KINDS = 5;

  public int index() {
    return component * KINDS + kind;
  }
}

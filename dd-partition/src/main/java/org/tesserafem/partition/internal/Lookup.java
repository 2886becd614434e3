package org.tesserafem.partition.internal;

import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Maps a piece's index to the whole mesh's, and on to a tag if a function for that is given. */
record Lookup(int[] global, @Nullable IntToLongFunction tag) implements IntToLongFunction {
  @Override
  public long applyAsLong(int index) {
    return tag == null ? global[index] : tag.applyAsLong(global[index]);
  }
}

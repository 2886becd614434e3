package org.tesserafem.assembly.form;

import java.util.function.ToDoubleFunction;

/** A result that is derived from the solution, such as the stress. */
public interface Output {
  /** Adds a scalar result, computed from this one's averaged components. */
  Output derive(String name, ToDoubleFunction<double[]> fromComponents);

  /** Has this result's range reported even by runs that keep no fields. */
  Output alwaysReported();
}

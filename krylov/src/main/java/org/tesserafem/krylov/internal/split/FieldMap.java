package org.tesserafem.krylov.internal.split;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesserafem.krylov.internal.system.Hints.Interpolation;

/**
 * Where one field lies in a subdomain's system.
 *
 * @param components their names
 * @param unknowns by node of the field and then by component; the first component's ascend
 * @param interpolation from the vertices, on the matrix nodes of the first component
 */
public record FieldMap(
    String name,
    List<String> components,
    boolean constraint,
    int[] unknowns,
    @Nullable Interpolation interpolation) {
  int size() {
    return components.size();
  }

  int nodeCount() {
    return unknowns.length / size();
  }

  /** Returns, for each of a system's unknowns, its place in {@link #unknowns} or -1. */
  int[] places(int count) {
    int[] places = new int[count];
    Arrays.fill(places, -1);
    for (int k = 0; k < unknowns.length; k++) {
      places[unknowns[k]] = k;
    }
    return places;
  }
}

package org.tesserafem.simulation.internal.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.internal.batch.CellRun;
import org.tesserafem.assembly.internal.form.DeclaredParameter;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.assembly.internal.results.NodalSums;
import org.tesserafem.cluster.internal.Collectives;
import org.tesserafem.simulation.internal.domain.Subdomain;

/**
 * Groups cells by the values of the parameters that the outputs read, in the same way on every
 * subdomain. Regions that differ only in a load are one material.
 */
final class Materials {
  private Materials() {}

  /** Collective: returns this subdomain's runs of each material of the whole mesh. */
  static List<List<CellRun>> of(Subdomain domain, List<CellRun> runs, NodalSums outputs) {
    List<DeclaredParameter> parameters = domain.form().allParameters();
    if (outputs.width() == 1) {
      return List.of(runs);
    }
    double[] read = new double[parameters.size()];
    for (CellRun run : runs) {
      boolean[] flags = outputs.parametersRead(run);
      Arrays.setAll(read, p -> flags[p] ? 1 : read[p]);
    }
    domain.communicator().max(read);
    Map<String, List<CellRun>> own = new HashMap<>();
    for (CellRun run : runs) {
      StringBuilder key = new StringBuilder();
      for (DeclaredParameter parameter : parameters) {
        int region =
            read[parameter.index()] > 0
                ? firstAlike(domain, parameter, run.settings()[parameter.index()])
                : 0;
        key.append(1_000_000 + region);
      }
      own.computeIfAbsent(key.toString(), k -> new ArrayList<>()).add(run);
    }
    List<List<CellRun>> materials = new ArrayList<>();
    for (String key : new TreeSet<>(Collectives.union(domain.communicator(), own.keySet()))) {
      materials.add(own.getOrDefault(key, List.of()));
    }
    return materials;
  }

  /**
   * Returns 0 for the default value, and otherwise the number of the first region that gives it.
   */
  private static int firstAlike(
      Subdomain domain, DeclaredParameter parameter, @Nullable Setting setting) {
    Setting other = parameter.fallback();
    int region = 0;
    while (setting != null && (other == null || !other.values().equals(setting.values()))) {
      other = domain.spec().regions().get(region++).settings().get(parameter.key());
    }
    return region;
  }
}

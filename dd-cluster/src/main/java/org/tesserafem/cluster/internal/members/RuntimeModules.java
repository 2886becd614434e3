package org.tesserafem.cluster.internal.members;

import java.lang.module.ModuleFinder;
import java.util.List;
import org.tesserafem.base.InputException;

/** What Hazelcast needs of a Java runtime, which one that jlink has trimmed may lack. */
final class RuntimeModules {
  private static final List<String> NEEDED =
      List.of("java.se", "jdk.management", "jdk.unsupported");

  private RuntimeModules() {}

  static void require() {
    require(ModuleFinder.ofSystem());
  }

  static void require(ModuleFinder runtime) {
    for (String name : NEEDED) {
      if (runtime.find(name).isEmpty()) {
        throw new InputException(
            "the Java runtime in "
                + System.getProperty("java.home")
                + " has no module "
                + name
                + "; for members use a whole one, or give jlink --add-modules "
                + String.join(",", NEEDED));
      }
    }
  }
}

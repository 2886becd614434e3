package org.tesserafem.cli.internal.casefile;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.base.internal.Names;
import org.tesserafem.simulation.internal.spec.ModelCatalog;

/** The names that a model declares, for a case that types them in another letter case. */
final class ModelNames {
  private final @Nullable Physics physics;
  private ModelCatalog.@Nullable Keys keys;

  /** Without a model, no name is known. */
  ModelNames(@Nullable Physics physics) {
    this.physics = physics;
  }

  /** Asking the model costs milliseconds, which a case in lower case is spared. */
  static boolean arePlain(Collection<String> typed) {
    for (String name : typed) {
      if (!name.equals(Names.folded(name))) {
        return false;
      }
    }
    return true;
  }

  ModelCatalog.Keys keys() {
    if (keys == null) {
      keys = physics == null ? ModelCatalog.Keys.none() : ModelCatalog.keysOf(physics);
    }
    return keys;
  }

  /** Returns the keys of a region or a boundary, on any mesh. */
  Set<String> entryKeys(String table) {
    return (table.equals("region") ? keys().region() : keys().boundary()).keySet();
  }

  String result(String typed) {
    return arePlain(List.of(typed)) ? typed : Names.meant(typed, keys().results());
  }
}

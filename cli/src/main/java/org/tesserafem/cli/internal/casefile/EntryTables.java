package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.simulation.internal.spec.Entry;

/** Reads {@code [[region]]} or {@code [[boundary]]}. The model checks their keys. */
final class EntryTables {
  static final List<Key> KEYS =
      List.of(
          Key.of("on", Key.Kind.GROUPS, "A group's name or number, or a list of them."),
          Key.of("where", Key.Kind.NUMBER, "A condition on x, y and z."));

  private EntryTables() {}

  /** Refuses the keys that the model has on no mesh, for a case whose mesh cannot be had. */
  static void refuseUnknown(List<Table> tables, Set<String> ofModel) {
    List<String> known = Key.names(KEYS);
    known.addAll(ofModel);
    for (Table table : tables) {
      table.refuseOthers("key", known);
    }
  }

  static List<Entry> read(List<Table> tables, String kind, ModelNames names) {
    List<Entry> entries = new ArrayList<>();
    for (Table table : tables) {
      table.declare(KEYS);
      if (!ModelNames.arePlain(table.nodes().keySet())) {
        table.spell(names.entryKeys(kind));
      }
      Map<String, Setting> settings = new LinkedHashMap<>();
      for (String key : table.nodes().keySet()) {
        if (!key.equals("on") && !key.equals("where")) {
          settings.put(key, table.setting(key));
        }
      }
      int earlierMistakes = table.mistakeCount();
      Entry entry =
          new Entry(table.groups("on"), table.expression("where"), settings, table.origin());
      if (table.mistakeCount() == earlierMistakes) {
        entries.add(entry);
      }
    }
    return entries;
  }
}

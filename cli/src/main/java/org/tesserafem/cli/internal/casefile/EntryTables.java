package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.simulation.internal.spec.Entry;

/** Reads {@code [[region]]} or {@code [[boundary]]}. The model checks their keys. */
final class EntryTables {
  private EntryTables() {}

  static List<Entry> read(List<Table> tables) {
    List<Entry> entries = new ArrayList<>();
    for (Table table : tables) {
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

package org.tesserafem.mesh.internal.abaqus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.internal.InputScanner;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.build.ElementTable;
import org.tesserafem.mesh.internal.build.GroupDraft;
import org.tesserafem.mesh.internal.build.MeshBuilder;
import org.tesserafem.mesh.internal.build.TagIndex;

/**
 * Resolves sets and surfaces into groups. An instance's set keeps its bare name unless another
 * instance or the model has that name too; then it is INSTANCE.NAME.
 */
final class Sets {
  private final MeshBuilder builder;
  private final Model model;
  private final Map<String, Integer> instanceIndex = new HashMap<>();
  private final Map<Key, Members> sets = new LinkedHashMap<>();

  /** For each name in upper case, the instance that has it, or -1 if several do. */
  private final Map<String, Integer> owners = new HashMap<>();

  private int undefined;

  Sets(MeshBuilder builder, Model model) {
    this.builder = builder;
    this.model = model;
  }

  void addGroups() {
    List<List<Part.Card>> cards = new ArrayList<>();
    for (Instance instance : model.instances) {
      int index = cards.size();
      instanceIndex.put(Keyword.upper(instance.name()), index);
      List<Part.Card> own = new ArrayList<>();
      instance.parts().forEach(part -> own.addAll(part.cards));
      own.sort(Comparator.comparing(Part.Card::kind).thenComparing(card -> !card.isImplied()));
      own.forEach(
          card -> owners.merge(Keyword.upper(card.name()), index, (a, b) -> a.equals(b) ? a : -1));
      cards.add(own);
    }
    for (int instance = 0; instance < cards.size(); instance++) {
      for (Part.Card card : cards.get(instance)) {
        resolve(card, instance);
      }
    }
    sets.forEach(this::addGroup);
  }

  private void resolve(Part.Card card, int instance) {
    Key key = new Key(instance, card.kind(), Keyword.upper(card.name()));
    Members set = sets.computeIfAbsent(key, unused -> new Members(groupName(card, instance)));
    int scope = card.keyword().has("INSTANCE") ? instance(card) : instance;
    undefined = 0;
    if (card.kind() == Part.Kind.SURFACE) {
      resolveSurface(card, scope, set);
    } else if (card.keyword().has("GENERATE")) {
      for (int at = 0; at < card.entries().size(); at += 3) {
        addRange(card, at, scope, set.list);
      }
    } else {
      for (int at = 0; at < card.entries().size(); at++) {
        addEntry(card, card.kind(), card.entries().get(at), scope, set.list);
        set.compact();
      }
    }
    if (card.kind() == Part.Kind.NODES && card.keyword().has("ELSET")) {
      IntList elements = new IntList();
      addNamed(card, Part.Kind.ELEMENTS, card.keyword().require("ELSET"), scope, elements);
      for (int i = 0; i < elements.size(); i++) {
        model.addNodesOf(elements.get(i), set.list);
      }
    }
    set.internal = card.keyword().has("INTERNAL");
    if (undefined > 0) {
      builder.note(
          "In set '"
              + set.name
              + "', "
              + MeshBuilder.count(undefined, "label")
              + " not defined and left out.");
    }
  }

  private String groupName(Part.Card card, int instance) {
    String prefix = model.instances.get(instance).name();
    boolean shared = owners.getOrDefault(Keyword.upper(card.name()), instance) < 0;
    return shared && !prefix.isEmpty() ? prefix + "." + card.name() : card.name();
  }

  private int instance(Part.Card card) {
    String name = card.keyword().require("INSTANCE");
    Integer index = instanceIndex.get(Keyword.upper(name));
    if (index == null) {
      throw card.keyword()
          .error("there is no instance " + InputScanner.quote(name) + "; correct the name");
    }
    return index;
  }

  private TagIndex index(Part.Kind kind) {
    return kind == Part.Kind.NODES ? builder.nodeTags() : model.elementTags;
  }

  /** A range may span labels that do not exist, and far more of them than do. */
  private void addRange(Part.Card card, int at, int scope, IntList members) {
    TagIndex index = index(card.kind());
    long first = model.offset(scope) + card.entries().get(at);
    long last = model.offset(scope) + Math.min(card.entries().get(at + 1), model.span() - 1);
    int step = card.entries().get(at + 2);
    boolean byLabel = (last - first) / step < index.size();
    for (long tag = first; byLabel && tag <= last; tag += step) {
      if (index.indexOf(tag) >= 0) {
        members.add(index.indexOf(tag));
      }
    }
    for (int member = 0; !byLabel && member < index.size(); member++) {
      long tag = index.tag(member);
      if (tag >= first && tag <= last && (tag - first) % step == 0) {
        members.add(member);
      }
    }
  }

  private void addEntry(Part.Card card, Part.Kind kind, int entry, int scope, IntList members) {
    if (entry < 0) {
      addNamed(card, kind, card.words().get(~entry), scope, members);
      return;
    }
    int member = entry < model.span() ? index(kind).indexOf(model.offset(scope) + entry) : -1;
    if (member >= 0) {
      members.add(member);
    } else {
      undefined++;
    }
  }

  /** Adds a set, or what INSTANCE.SET or INSTANCE.LABEL names. */
  private void addNamed(Part.Card card, Part.Kind kind, String word, int scope, IntList members) {
    String name = Keyword.upper(word);
    Members set = sets.get(new Key(scope, kind, name));
    int dot = name.lastIndexOf('.');
    Integer instance =
        dot <= 0
            ? null
            : instanceIndex.get(name.substring(name.lastIndexOf('.', dot - 1) + 1, dot));
    if (set == null && instance != null) {
      int label = DataLines.asLabel(name.substring(dot + 1));
      if (label >= 0) {
        addEntry(card, kind, label, instance, members);
        return;
      }
      set = sets.get(new Key(instance, kind, name.substring(dot + 1)));
    }
    if (set == null) {
      throw card.keyword()
          .error(
              "'"
                  + card.name()
                  + "' lists "
                  + InputScanner.quote(word)
                  + ", which is neither a label nor "
                  + (kind == Part.Kind.NODES ? "a node" : "an element")
                  + " set defined before; correct it, and separate entries by commas");
    }
    set.inSurface |= card.kind() == Part.Kind.SURFACE;
    for (int i = 0, size = set.list.size(); i < size; i++) {
      members.add(set.list.get(i));
    }
  }

  private void resolveSurface(Part.Card card, int scope, Members surface) {
    boolean ofNodes = Keyword.squeeze(card.keyword().get("TYPE", "")).equals("NODE");
    IntList members = new IntList();
    for (int at = 0; at < card.entries().size(); at += ofNodes ? 1 : 2) {
      members.clear();
      addEntry(
          card,
          ofNodes ? Part.Kind.NODES : Part.Kind.ELEMENTS,
          card.entries().get(at),
          scope,
          members);
      for (int i = 0; i < members.size(); i++) {
        if (ofNodes) {
          group(surface, 0).addNode(members.get(i));
        } else {
          addElement(card, surface, members.get(i), card.words().get(~card.entries().get(at + 1)));
        }
      }
    }
  }

  /** Adds an element to a set's group or, given the card of a surface, the labelled side of it. */
  private void addElement(Part.@Nullable Card surface, Members set, int element, String label) {
    Model.Block block = model.blockOf(element);
    AbaqusType type = block.type();
    ElementTable table = block.table();
    if (type == null || table == null) {
      return;
    }
    int row = block.firstRow() + element - block.firstElement();
    if (surface == null || type.isWhole(label)) {
      group(set, type.dimension()).addElements(table, row, row + 1);
      if (surface != null
          && type.shell()
          && !set.backwards
          && (label.startsWith("SN") || label.equals("S1"))) {
        set.backwards = true;
        builder.note(
            "Surface '"
                + set.name
                + "' is the back of a shell, but its group has the cells' own normals.");
      }
    } else if (label.isEmpty() && type.dimension() == builder.dimension()) {
      group(set, type.dimension() - 1).addExteriorSides(table, row);
    } else {
      int[] vertices = type.side(label);
      if (vertices.length == 0) {
        throw surface
            .keyword()
            .error(
                "surface '"
                    + surface.name()
                    + "' names the side "
                    + InputScanner.quote(label)
                    + " of element "
                    + model.elementTags.tag(element) % model.span()
                    + ", which has no such side; correct the label");
      }
      group(set, type.dimension() - 1).addSide(table, row, vertices);
    }
  }

  private void addGroup(Key key, Members set) {
    // Abaqus/CAE makes an internal set for each face label of a surface.
    if (set.internal && set.inSurface) {
      return;
    }
    for (int i = 0; i < set.list.size(); i++) {
      if (key.kind == Part.Kind.NODES) {
        group(set, 0).addNode(set.list.get(i));
      } else {
        addElement(null, set, set.list.get(i), "");
      }
    }
  }

  /** A set of elements becomes a group for each of their dimensions. */
  private GroupDraft group(Members set, int dimension) {
    return set.groups.computeIfAbsent(dimension, d -> builder.addGroup(set.name, 0, d));
  }

  private record Key(int instance, Part.Kind kind, String name) {}

  private static final class Members {
    final String name;
    final IntList list = new IntList();
    final Map<Integer, GroupDraft> groups = new HashMap<>();
    boolean internal;
    boolean inSurface;
    boolean backwards;
    private long compactAt = 1024;

    Members(String name) {
      this.name = name;
    }

    /** Drops repeats now and then, or sets that list each other would double without end. */
    void compact() {
      if (list.size() < compactAt) {
        return;
      }
      BitSet seen = new BitSet();
      for (int i = 0; i < list.size(); i++) {
        seen.set(list.get(i));
      }
      list.clear();
      seen.stream().forEach(list::add);
      compactAt = 1024 + 2L * list.size();
    }
  }
}

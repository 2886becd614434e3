package org.tesserafem.mesh.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.tesserafem.base.internal.Names;
import org.tesserafem.base.internal.Spelling;
import org.tesserafem.mesh.Group;

/** Finds groups by what users call them. */
public final class GroupLookup {
  private static final int MOST_LISTED = 40;

  private GroupLookup() {}

  /**
   * Returns the groups, of any dimension, that match best: by exact name, else by name in any
   * letter case, else the exterior for {@code boundary}, else by number. The list is empty if none
   * does.
   */
  public static List<GroupData> find(MeshData mesh, String nameOrNumber) {
    List<GroupData> exact = new ArrayList<>();
    List<GroupData> anyCase = new ArrayList<>();
    List<GroupData> numbered = new ArrayList<>();
    String typed = Names.composed(nameOrNumber);
    String folded = Names.folded(typed);
    for (GroupData group : mesh.declaredGroups()) {
      if (group.number() != 0 && Integer.toString(group.number()).equals(folded)) {
        numbered.add(group);
      }
      if (isNamed(group) && Names.folded(group.name()).equals(folded)) {
        (group.name().equals(typed) ? exact : anyCase).add(group);
      }
    }
    if (!exact.isEmpty()) {
      return exact;
    }
    if (!anyCase.isEmpty()) {
      return anyCase;
    }
    return folded.equals(GroupData.BOUNDARY) ? List.of(mesh.exterior()) : numbered;
  }

  /** Tells whether a group has a name besides its number. */
  public static boolean isNamed(GroupData group) {
    return group.number() == 0 || !group.name().equals(Integer.toString(group.number()));
  }

  /** Returns the message for a name that matches nothing: the nearest name and all the groups. */
  public static String unknown(MeshData mesh, String nameOrNumber) {
    return unknown(mesh.labels().origin(), mesh.groups(), nameOrNumber);
  }

  /** As {@link #unknown(MeshData, String)}, for groups whose sizes were summed over pieces. */
  public static String unknown(String origin, List<? extends Group> groups, String nameOrNumber) {
    List<String> names = new ArrayList<>();
    for (Group group : groups) {
      names.add(group.name());
    }
    String guess =
        Spelling.nearest(nameOrNumber, names).map(n -> "; did you mean '" + n + "'?").orElse(".");
    return origin
        + " has no group '"
        + nameOrNumber
        + "'"
        + guess
        + " Its groups: "
        + describe(groups);
  }

  /** Lists the groups, as in "left (number 2, dimension 1, size 42), ...". */
  public static String describe(MeshData mesh) {
    return describe(mesh.groups());
  }

  /** As {@link #describe(MeshData)}, for groups whose sizes were summed over pieces. */
  public static String describe(List<? extends Group> groups) {
    StringJoiner text = new StringJoiner(", ");
    for (Group group : groups.subList(0, Math.min(groups.size(), MOST_LISTED))) {
      String number =
          group instanceof GroupData data && data.number() != 0 && isNamed(data)
              ? "number " + data.number() + ", "
              : "";
      text.add(
          group.name()
              + " ("
              + number
              + "dimension "
              + group.dimension()
              + ", size "
              + group.size()
              + ")");
    }
    if (groups.size() > MOST_LISTED) {
      text.add("and " + (groups.size() - MOST_LISTED) + " more, which 'tessera mesh' lists");
    }
    return text.toString();
  }
}

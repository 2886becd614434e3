package org.tesserafem.mesh.internal.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.IntList;
import org.tesserafem.mesh.internal.CellType;
import org.tesserafem.mesh.internal.Facets;
import org.tesserafem.mesh.internal.GroupData;
import org.tesserafem.mesh.internal.MeshData;
import org.tesserafem.mesh.internal.MeshLabels;
import org.tesserafem.mesh.internal.MeshLimits;
import org.tesserafem.mesh.internal.geometry.Orientation;

/**
 * Collects what a file holds, and makes of it a mesh that keeps {@link org.tesserafem.mesh.Mesh}'s
 * promises. The elements of the highest dimension are the cells. Memory grows only with the data
 * that has arrived.
 */
public final class MeshBuilder {
  /** A mesh is flat if its z varies by less than this part of its extent. */
  private static final double FLAT = 1e-10;

  private final String origin;
  private final TagIndex nodeTags = new TagIndex();
  private final List<ElementTable> tables = new ArrayList<>();
  private final List<GroupDraft> groups = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private double[] positions = new double[3 * 64];
  private int positionCount;

  /** Starts a mesh that messages call by this name. */
  public MeshBuilder(String origin) {
    this.origin = origin;
  }

  public TagIndex nodeTags() {
    return nodeTags;
  }

  /** Announces the next node. Its position may follow after further tags. */
  public void addNodeTag(long tag) {
    if (nodeTags.size() == MeshLimits.MAX_NODES) {
      throw error("it is past the limit of " + MeshLimits.MAX_NODES + " nodes; use a coarser mesh");
    }
    if (!nodeTags.add(tag)) {
      throw error("node " + tag + " is defined twice; give each node a tag of its own");
    }
  }

  /** Places the first node that has no position yet. */
  public void addPosition(double x, double y, double z) {
    if (!(Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z))) <= MeshLimits.MAX_COORDINATE)) {
      throw error(
          "node "
              + nodeTags.tag(positionCount)
              + " is at ("
              + x
              + ", "
              + y
              + ", "
              + z
              + "); coordinates must be finite and at most "
              + MeshLimits.MAX_COORDINATE
              + " in size");
    }
    int at = 3 * positionCount++;
    if (at == positions.length) {
      positions = Arrays.copyOf(positions, 3 * Math.min(MeshLimits.MAX_NODES, 2 * positionCount));
    }
    positions[at] = x;
    positions[at + 1] = y;
    positions[at + 2] = z;
  }

  /** Returns the table of a type or, without one, of points (0) or of lines by their ends (1). */
  public ElementTable table(int dimension, @Nullable CellType type) {
    for (ElementTable table : tables) {
      if (table.dimension() == dimension && table.type == type) {
        return table;
      }
    }
    ElementTable table = new ElementTable(tables.size(), origin, dimension, type);
    tables.add(table);
    return table;
  }

  /** Starts a group; its number is 0 if it has none. */
  public GroupDraft addGroup(String name, int number, int dimension) {
    GroupDraft group = new GroupDraft(name, number, dimension);
    groups.add(group);
    return group;
  }

  /** Records a sentence on what was mended or left out. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Returns the highest dimension of the elements so far, or -1. */
  public int dimension() {
    int dimension = -1;
    for (ElementTable table : tables) {
      dimension = table.size() > 0 ? Math.max(dimension, table.dimension()) : dimension;
    }
    return dimension;
  }

  /** Checks and returns the mesh. The builder is spent. */
  public MeshData build() {
    int dimension = dimension();
    if (dimension < 2) {
      throw error(
          "it has no surface or volume cells; mesh the model in 2D or 3D. Once a model has physical"
              + " groups, Gmsh saves only their elements, so give the surfaces or volumes one too");
    }
    Cells cells = new Cells(origin, tables, dimension);
    if (cells.repeated() > 0) {
      note(count(cells.repeated(), "repeated cell") + " counted once.");
    }
    int[] nodeIndex = cells.numberUsedNodes(nodeTags.size());
    long[] tags = keepUsedNodes(nodeIndex);
    if (tags.length < nodeIndex.length) {
      note(count(nodeIndex.length - tags.length, "node") + " in no cell and left out.");
      for (ElementTable table : tables) {
        Cells.renumber(
            table.nodes, Math.min(table.nodes.length, table.size() * table.width), nodeIndex);
      }
    }
    int space = dimension == 2 && isFlat(tags.length) ? 2 : 3;
    double[] coordinates = coordinates(tags.length, space);
    MeshLabels labels = new MeshLabels(origin, new Tags(tags), new Tags(cells.tags()), List.of());
    MeshData bare =
        new MeshData(space, coordinates, cells.blocks(), List.of(), labels, Facets::exterior);
    orient(bare);
    List<GroupData> finished = finishGroups(bare, nodeIndex);
    labels = new MeshLabels(origin, labels.nodeTag(), labels.cellTag(), List.copyOf(notes));
    return new MeshData(space, coordinates, bare.blocks(), finished, labels, Facets::exterior);
  }

  private long[] keepUsedNodes(int[] nodeIndex) {
    long[] tags = new long[nodeIndex.length];
    int used = 0;
    for (int node = 0; node < nodeIndex.length; node++) {
      if (nodeIndex[node] >= 0) {
        if (used < node) {
          System.arraycopy(positions, 3 * node, positions, 3 * used, 3);
        }
        tags[used++] = nodeTags.tag(node);
      }
    }
    return used == tags.length ? tags : Arrays.copyOf(tags, used);
  }

  private boolean isFlat(int nodeCount) {
    double[] reach = new double[3];
    for (int at = 0; at < 3 * nodeCount; at++) {
      reach[at % 3] = Math.max(reach[at % 3], Math.abs(positions[at] - positions[at % 3]));
    }
    double noise = FLAT * Math.max(reach[0], reach[1]);
    if (reach[2] > noise) {
      return false;
    }
    if (Math.abs(positions[2]) > noise) {
      note("The mesh lies in the plane z = " + positions[2] + " and is taken as 2D.");
    }
    return true;
  }

  private double[] coordinates(int nodeCount, int space) {
    for (int at = 0; space == 2 && at < 2 * nodeCount; at++) {
      positions[at] = positions[at / 2 * 3 + at % 2];
    }
    double[] coordinates = Arrays.copyOf(positions, space * nodeCount);
    positions = new double[0];
    return coordinates;
  }

  private void orient(MeshData mesh) {
    int flipped = Orientation.mend(mesh);
    if (flipped > 0) {
      note(count(flipped, "cell") + " reversed and turned round.");
    }
    if (mesh.dimension() < mesh.spaceDimension()) {
      IntList pairs = Orientation.disagreeingNeighbours(mesh, Facets.of(mesh));
      if (pairs.size() > 0) {
        note(
            count(pairs.size() / 2, "edge")
                + " between cells with opposite normals, first at "
                + Orientation.describe(mesh, pairs.get(0))
                + ".");
      }
    }
  }

  private List<GroupData> finishGroups(MeshData mesh, int[] nodeIndex) {
    int loose = 0;
    for (ElementTable table : tables) {
      if (table.dimension() == 0) {
        table.places = new long[table.size()];
        for (int point = 0; point < table.size(); point++) {
          table.places[point] = GroupDraft.place(table.nodes[point], 0);
        }
      } else if (table.dimension() < mesh.dimension()) {
        loose += EntityMatcher.place(table, mesh);
      }
    }
    if (loose > 0) {
      note(count(loose, "line or surface element") + " on no cell and left out.");
    }
    List<GroupData> finished = new ArrayList<>();
    for (GroupDraft draft : groups) {
      if (draft.dimension() <= mesh.dimension()) {
        GroupData group = draft.finish(tables, nodeIndex, mesh);
        finished.add(group);
        if (draft.lost() > 0) {
          note(
              "In group '"
                  + group.name()
                  + "', "
                  + count(draft.lost(), "member")
                  + " on no cell and left out.");
        }
      } else {
        note("Group '" + draft.name() + "' is of volumes, but the file has no volume cells.");
      }
    }
    return finished;
  }

  /** Starts a sentence, as in "1 node is" or "2 nodes are". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? " is" : "s are");
  }

  private InputException error(String message) {
    return new InputException(origin + ": " + message);
  }

  private record Tags(long[] tags) implements IntToLongFunction {
    @Override
    public long applyAsLong(int index) {
      return tags[index];
    }
  }
}

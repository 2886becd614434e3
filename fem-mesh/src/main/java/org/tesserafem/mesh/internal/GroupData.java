package org.tesserafem.mesh.internal;

import org.tesserafem.mesh.Group;

/**
 * A group's members, each listed once. An edge or a face is named by one cell that has it, so that
 * it goes with that cell into exactly one subdomain.
 *
 * @param number the number in the file, or 0 if there is none
 * @param members nodes if the dimension is 0, otherwise cells
 * @param entities for edges and faces, the index of each in its cell's shape; otherwise empty
 */
public record GroupData(String name, int number, int dimension, int[] members, byte[] entities)
    implements Group {
  /** The name under which every mesh offers its exterior facets, unless its file uses it. */
  public static final String BOUNDARY = "boundary";

  @Override
  public int size() {
    return members.length;
  }
}

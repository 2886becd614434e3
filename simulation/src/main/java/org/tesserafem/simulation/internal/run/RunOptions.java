package org.tesserafem.simulation.internal.run;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where and in how many parts a problem runs.
 *
 * @param subdomains 0 to choose from the cores and the size of the mesh
 * @param members how many member JVMs to start; 0 for threads of this one
 * @param partitioner a partitioner's name, or "auto"
 * @param plugins jars to add to the members' class path
 * @param series the .pvd file for the frames of a transient or modal analysis, if they are wanted
 * @param definition the class that states the problem on each member; null if it travels as data
 */
public record RunOptions(
    int subdomains,
    int members,
    String partitioner,
    List<Path> plugins,
    @Nullable Path series,
    @Nullable String definition,
    PieceOptions pieces) {
  /** Joins the final result in memory. */
  public RunOptions(
      int subdomains,
      int members,
      String partitioner,
      List<Path> plugins,
      @Nullable Path series,
      @Nullable String definition) {
    this(subdomains, members, partitioner, plugins, series, definition, PieceOptions.BY_SIZE);
  }
}

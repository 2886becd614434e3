package org.tesserafem.simulation.internal.run;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tesserafem.cluster.internal.members.Hosting;
import org.tesserafem.simulation.internal.checkpoint.CheckpointFile;
import org.tesserafem.simulation.internal.picture.Picture;

/**
 * Where and in how many parts a problem runs.
 *
 * @param subdomains 0 to choose from the cores and the size of the mesh
 * @param partitioner a partitioner's name, or "auto"
 * @param series the .pvd file for the frames of a transient or modal analysis, if they are wanted
 * @param definition the class that states the problem on each member; null if it travels as data
 * @param checkpoint where a transient run saves its state; the run goes on from it if it is open
 * @param picture what the run draws its results into, if anything
 */
public record RunOptions(
    int subdomains,
    Hosting hosting,
    String partitioner,
    @Nullable Path series,
    @Nullable String definition,
    PieceOptions pieces,
    @Nullable CheckpointFile checkpoint,
    @Nullable Picture picture) {
  int picturePoints() {
    return picture == null ? 0 : picture.mostPoints();
  }
}

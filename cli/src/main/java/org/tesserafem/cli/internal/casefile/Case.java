package org.tesserafem.cli.internal.casefile;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tesserafem.mesh.MeshSource;
import org.tesserafem.simulation.internal.spec.ProblemSpec;

/**
 * What a case file asks for.
 *
 * @param title empty if the file gives none
 * @param mesh reads or generates the mesh when it is called
 * @param partitioner a partitioner's name, or "auto"
 * @param pieces whether the fields are written piecewise; null to go by their size
 * @param statement what a checkpoint keeps, to tell whether it belongs to this case
 * @param report whether report.html is wanted
 * @param settings a row for each value: its table, its key, its text, and "--set" if that gave it
 */
public record Case(
    String title,
    Supplier<MeshSource> mesh,
    ProblemSpec problem,
    String partitioner,
    @Nullable Boolean pieces,
    Map<String, String> statement,
    boolean report,
    List<List<String>> settings) {}

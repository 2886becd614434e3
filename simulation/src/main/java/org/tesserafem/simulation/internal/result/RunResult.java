package org.tesserafem.simulation.internal.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.krylov.internal.solve.SolveReport;

/**
 * The outcome of a run. Unless the solver converged, the findings are empty and there are no
 * fields.
 *
 * @param recoveries how many lost members the run survived
 * @param components the names of the unknown fields' components
 * @param seconds by phase: mesh, partition, assembly, setup, solve, output
 * @param notes what the user should know, a sentence each
 * @param fields null unless the problem keeps them, or if they were written in pieces
 */
public record RunResult(
    long unknowns,
    int subdomains,
    int members,
    int recoveries,
    String partitioner,
    String element,
    List<String> components,
    SolveReport solver,
    Map<String, Double> seconds,
    Findings findings,
    Course course,
    List<String> notes,
    @Nullable NodalFields fields) {}

package org.tesserafem.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tesserafem.cli.internal.command.CommandLine;

/** Small runs that load the classes of real ones, for the launcher's class-data archive. */
final class Training {
  /** Each is an example and its overrides; together they take the common paths. */
  private static final List<List<String>> RUNS =
      List.of(
          List.of("le1", "solver.preconditioner=amg"),
          List.of("heat-sink", "solver.method=direct"),
          List.of("thick-ring", "mesh.cells=[40, 40]"),
          List.of("smith-hutton", "mesh.cells=[60, 30]", "solver.preconditioner=amg"),
          List.of(
              "poisson-cube",
              "physics.element=lagrange1",
              "mesh.cell=tetrahedron",
              "mesh.cells=[16, 16, 16]"),
          List.of(
              "cantilever",
              "physics.element=lagrange1",
              "mesh.cells=[24, 4, 4]",
              "solver.preconditioner=amg"),
          List.of("cantilever", "mesh.cell=tetrahedron", "mesh.cells=[16, 2, 2]"));

  private Training() {}

  /**
   * Returns the highest exit status of the runs.
   *
   * @param members whether to start a member too, for the archive of runs that use them
   */
  static int run(CommandLine line, Path examples, Path scratch, boolean members) {
    int status = 0;
    for (List<String> run : RUNS) {
      String file = examples.resolve(run.get(0) + ".toml").toString();
      List<String> words =
          new ArrayList<>(List.of("run", file, "--subdomains=2", "--out=" + scratch));
      for (String override : run.subList(1, run.size())) {
        words.add("--set=" + override);
      }
      status = Math.max(status, line.execute(words));
    }
    if (members) {
      String file = examples.resolve("poisson-cube.toml").toString();
      status =
          Math.max(
              status,
              line.execute(
                  List.of(
                      "run",
                      file,
                      "--members=1",
                      "--set=mesh.cells=[2, 2, 2]",
                      "--out=" + scratch)));
    }
    return status;
  }
}

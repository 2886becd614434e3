package org.tesserafem.cli.internal.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.base.internal.Services;
import org.tesserafem.cli.internal.output.Console;
import org.tesserafem.krylov.internal.precondition.Configurable;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.partition.internal.Partitioner;
import org.tesserafem.simulation.internal.spec.ModelCatalog;
import org.tesserafem.simulation.internal.study.Study;

/** {@code tessera list}. */
final class ListCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "list",
        List.of(),
        "List the models, elements, partitioners, solvers and studies.",
        List.of(Option.PLUGINS));
  }

  @Override
  public void run(Arguments arguments, Console console) {
    Plugins.with(arguments.plugins(), () -> console.out().print(catalogue()));
  }

  private static String catalogue() {
    List<String> models = new ArrayList<>();
    ModelCatalog.describe()
        .forEach(
            (name, lines) -> {
              models.add(name);
              lines.forEach(line -> models.add("  " + line));
            });
    List<String> studies = new ArrayList<>();
    Services.all(Study.class, Study::name)
        .forEach((name, study) -> studies.add(name + "  " + study.purpose()));
    return String.join(
        "\n",
        section("Models (physics.model)", models),
        section("Elements (physics.element)", Services.all(Element.class, Element::name).keySet()),
        section("Partitioners (partition.method)", Partitioner.names()),
        section("Methods (solver.method)", withKeys(SolverSettings.methods())),
        section(
            "Preconditioners (solver.preconditioner)", withKeys(SolverSettings.preconditioners())),
        section("Studies (tessera study NAME)", studies));
  }

  private static List<String> withKeys(List<String> names) {
    Map<String, Configurable> tables = SolverSettings.tables();
    List<String> lines = new ArrayList<>();
    for (String name : names) {
      Configurable part = tables.get(name);
      List<String> keys = part == null ? List.of() : part.optionKeys();
      lines.add(
          keys.isEmpty() ? name : name + "  [solver." + name + "] " + String.join(", ", keys));
    }
    return lines;
  }

  private static String section(String heading, Collection<String> lines) {
    return heading + "\n  " + String.join("\n  ", lines) + "\n";
  }
}

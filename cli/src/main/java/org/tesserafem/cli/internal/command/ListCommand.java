package org.tesserafem.cli.internal.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.tesserafem.assembly.element.Element;
import org.tesserafem.base.internal.Services;
import org.tesserafem.cli.internal.output.Console;
import org.tesserafem.krylov.internal.solve.SolverSettings;
import org.tesserafem.partition.internal.Partitioner;
import org.tesserafem.simulation.internal.spec.ModelCatalog;

/** {@code tessera list}. */
final class ListCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "list",
        List.of(),
        "List the models, elements, partitioners and solvers.",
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
    List<String> preconditioners = new ArrayList<>();
    for (String name : SolverSettings.preconditioners()) {
      List<String> keys = SolverSettings.optionKeys(name);
      preconditioners.add(
          keys.isEmpty() ? name : name + "  [solver." + name + "] " + String.join(", ", keys));
    }
    return String.join(
        "\n",
        section("Models (physics.model)", models),
        section("Elements (physics.element)", Services.all(Element.class, Element::name).keySet()),
        section("Partitioners (partition.method)", Partitioner.names()),
        section("Methods (solver.method)", SolverSettings.methods()),
        section("Preconditioners (solver.preconditioner)", preconditioners));
  }

  private static String section(String heading, Collection<String> lines) {
    return heading + "\n  " + String.join("\n  ", lines) + "\n";
  }
}

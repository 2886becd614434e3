package org.tesserafem.cli.internal.command;

import java.util.List;
import org.tesserafem.cli.internal.casefile.CaseSchema;
import org.tesserafem.cli.internal.output.Console;
import org.tesserafem.cli.internal.output.Json;

/** {@code tessera schema}. */
final class SchemaCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "schema",
        List.of(),
        "Print a JSON Schema of the case file, for editors.",
        List.of(Option.PLUGINS));
  }

  @Override
  public void run(Arguments arguments, Console console) {
    Plugins.with(arguments.plugins(), () -> console.out().print(Json.of(new CaseSchema().json())));
  }
}

package org.tesserafem.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import org.tesserafem.base.internal.Services;
import org.tesserafem.cli.internal.output.Console;
import org.tesserafem.cli.internal.output.OutputFolder;
import org.tesserafem.cli.internal.output.StudyResults;
import org.tesserafem.cli.internal.report.Report;
import org.tesserafem.simulation.internal.study.Study;

/** {@code tessera study}. */
final class StudyCommand implements Command {
  private static final String FIGURES = "study.csv";

  @Override
  public Syntax syntax() {
    return new Syntax(
        "study",
        List.of("NAME"),
        "Rerun a published experiment, and print ours beside its figures.",
        List.of(Option.OUT_FOLDER, Option.FULL, Option.PLUGINS));
  }

  @Override
  public void run(Arguments arguments, Console console) {
    Plugins.with(arguments.plugins(), () -> rerun(arguments, console));
  }

  private static void rerun(Arguments arguments, Console console) {
    String name = arguments.files().get(0).toString();
    Study study = Services.named(Study.class, Study::name, "study", name);
    Path out = arguments.path(Option.OUT_FOLDER, Path.of("out", name));
    try (OutputFolder folder = OutputFolder.claim(out)) {
      folder.clear(List.of(FIGURES, Report.FILE), List.of());
      folder.open();
      VectorModule.await();
      StudyResults results = new StudyResults(console);
      study.run(arguments.has(Option.FULL), results);
      results.writeCsv(folder.file(FIGURES));
      Report.ofStudy(study, arguments.has(Option.FULL), results).write(folder.file(Report.FILE));
      console.out().println(study.purpose() + "\n" + results.tables());
      console.out().println("Wrote " + FIGURES + ", " + Report.FILE + " to " + out);
    }
  }
}

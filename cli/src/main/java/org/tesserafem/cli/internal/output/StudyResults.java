package org.tesserafem.cli.internal.output;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tesserafem.base.internal.AtomicFile;
import org.tesserafem.base.internal.Csv;
import org.tesserafem.simulation.internal.study.StudyLog;

/** A study's figures, as tables for people and as {@code study.csv}. */
public final class StudyResults implements StudyLog {
  private final Console console;
  private final Map<String, List<Figure>> experiments = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** One row of an experiment. A missing number is NaN. */
  public record Figure(String setting, double published, double measured) {}

  public StudyResults(Console console) {
    this.console = console;
  }

  @Override
  public void figure(String experiment, String setting, double published, double measured) {
    experiments
        .computeIfAbsent(experiment, name -> new ArrayList<>())
        .add(new Figure(setting, published, measured));
    console.err().println(experiment + "; " + setting + ": " + shown(measured));
  }

  @Override
  public void note(String text) {
    notes.add(text);
  }

  public Map<String, List<Figure>> experiments() {
    return experiments;
  }

  public Set<String> notes() {
    return notes;
  }

  /** Returns a table for each experiment, and then the notes. */
  public String tables() {
    StringBuilder text = new StringBuilder();
    experiments.forEach(
        (experiment, figures) -> {
          Columns table = new Columns(experiment, List.of("published", "measured"));
          for (Figure figure : figures) {
            table.row(
                figure.setting(), List.of(shown(figure.published()), shown(figure.measured())));
          }
          text.append(table);
        });
    notes.forEach(note -> text.append("\nnote: ").append(note));
    return text.append(notes.isEmpty() ? "" : "\n").toString();
  }

  public void writeCsv(Path file) {
    StringBuilder text = new StringBuilder("experiment,setting,published,measured\n");
    experiments.forEach(
        (experiment, figures) -> {
          for (Figure figure : figures) {
            text.append(Csv.text(experiment)).append(',').append(Csv.text(figure.setting()));
            text.append(',').append(exact(figure.published()));
            text.append(',').append(exact(figure.measured())).append('\n');
          }
        });
    AtomicFile.write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
  }

  private static String shown(double value) {
    return Double.isNaN(value) ? "-" : isCount(value) ? exact(value) : Numbers.of(value, 4);
  }

  private static String exact(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return isCount(value) ? Long.toString((long) value) : Double.toString(value);
  }

  private static boolean isCount(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15;
  }
}

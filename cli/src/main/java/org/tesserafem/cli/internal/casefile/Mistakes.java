package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.tesserafem.base.InputException;

/** Collects what is wrong with a case, so that one run shows all of it. */
final class Mistakes {
  static final String DECIMAL_COMMA =
      "The line seems to hold a decimal comma; write numbers with a point, as in 0.5";

  private static final int MOST_SHOWN = 30;

  private record Mistake(int order, String text) {}

  private final List<Mistake> found = new ArrayList<>();

  private final String file;
  private final String text;

  /** Starts a list for mistakes that need no look at their lines. */
  Mistakes() {
    this("", "");
  }

  Mistakes(String file, String text) {
    this.file = file;
    this.text = text;
  }

  /** Knows {@code a = 0,5}, and a list such as {@code [0,5, 1]} by its two kinds of comma. */
  static boolean hasDecimalComma(String line) {
    // The patterns would take long over a line that no person typed.
    String code =
        line.substring(0, Math.min(line.length(), 300)).replaceAll("\"[^\"]*\"|'[^']*'|#.*", "");
    return code.matches("[^\\[]*=\\s*[-+]?[0-9.]+,[0-9].*")
        || (code.matches(".*[0-9],[0-9].*") && code.matches(".*\\[.*[0-9](, +[-+0-9]|;).*"));
  }

  void add(Place place, String problem) {
    int order = place.line() > 0 ? place.line() : Integer.MAX_VALUE;
    found.add(new Mistake(order, place + ": " + problem));
  }

  /** Adds a refusal by another module, which does not know the place. */
  void add(Place place, InputException refusal) {
    add(place, String.valueOf(refusal.getMessage()));
  }

  /** Adds a refusal that names its place already. */
  void addPlaced(InputException refusal) {
    String.valueOf(refusal.getMessage())
        .lines()
        .forEach(line -> found.add(new Mistake(lineOf(line), line)));
  }

  private int lineOf(String message) {
    String number =
        message.startsWith(file + ":") ? message.substring(file.length() + 1).split(":", 2)[0] : "";
    return number.matches("[0-9]{1,9}") ? Integer.parseInt(number) : Integer.MAX_VALUE;
  }

  private String explained(Mistake mistake) {
    boolean comma =
        mistake.text.matches(".*(must be a list|acts on).*")
            && text.lines().skip(mistake.order - 1L).limit(1).anyMatch(Mistakes::hasDecimalComma);
    return comma ? mistake.text + ". " + DECIMAL_COMMA : mistake.text;
  }

  int count() {
    return found.size();
  }

  /** Returns the error that lists the mistakes in the order of the file. */
  InputException failure() {
    List<Mistake> lines =
        found.stream().sorted(Comparator.comparingInt(Mistake::order)).distinct().toList();
    int hidden = Math.max(0, lines.size() - MOST_SHOWN);
    String shown =
        lines.stream().limit(MOST_SHOWN).map(this::explained).collect(Collectors.joining("\n"));
    return new InputException(hidden == 0 ? shown : shown + "\nand " + hidden + " more mistakes");
  }
}

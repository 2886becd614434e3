package org.tesserafem.cli.internal.casefile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tesserafem.base.InputException;

/** Collects what is wrong with a case, so that one run shows all of it. */
final class Mistakes {
  private static final int MOST_SHOWN = 30;

  private record Mistake(int order, String text) {}

  private final List<Mistake> found = new ArrayList<>();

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
        .forEach(line -> found.add(new Mistake(Integer.MAX_VALUE, line)));
  }

  int count() {
    return found.size();
  }

  /** Returns the error that lists the mistakes in the order of the file. */
  InputException failure() {
    List<String> lines =
        found.stream()
            .sorted(Comparator.comparingInt(Mistake::order))
            .map(Mistake::text)
            .distinct()
            .toList();
    int hidden = Math.max(0, lines.size() - MOST_SHOWN);
    String shown = String.join("\n", lines.subList(0, lines.size() - hidden));
    return new InputException(hidden == 0 ? shown : shown + "\nand " + hidden + " more mistakes");
  }
}

package org.tesserafem.krylov.internal.schwarz;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.ilu.LocalSettings;
import org.tesserafem.krylov.internal.precondition.Options;

/**
 * The keys under {@code [solver.schwarz]}.
 *
 * @param restricted whether a subdomain keeps only its own part of its solution
 * @param fft whether the local solver is {@link FastPoisson}
 * @param grid the coarse grid's nodes along each axis; empty if not given
 * @param ratio the nodes to a coarse node; 0 if not given
 * @param smoothing the degree of the polynomial that smooths the aggregates
 */
record SchwarzOptions(
    int overlap,
    boolean restricted,
    LocalSettings local,
    boolean fft,
    Coarse coarse,
    Mode mode,
    int[] grid,
    int ratio,
    int smoothing) {

  private static final List<String> OWN_KEYS =
      List.of(
          "overlap",
          "variant",
          "coarse",
          "coarse_mode",
          "coarse_grid",
          "coarse_ratio",
          "coarse_smoothing");

  /** The kinds of coarse space. */
  enum Coarse {
    AUTO,
    AGGREGATES,
    GRID,
    NONE
  }

  /** When the coarse correction is made. */
  enum Mode {
    BEFORE,
    BALANCED,
    ADDITIVE
  }

  static List<String> keys() {
    List<String> keys = new ArrayList<>(OWN_KEYS);
    keys.addAll(LocalSettings.KEYS);
    return keys;
  }

  static SchwarzOptions of(Options options) {
    Options implied = options.has("coarse_grid") ? options.orElse("coarse", "grid") : options;
    Coarse coarse = choice(implied, "coarse", Coarse.values());
    if (options.has("coarse_grid") && coarse != Coarse.GRID) {
      throw options.refusal("coarse", "\"grid\", or left out, if coarse_grid is set");
    }
    refuseIdle(options, "coarse_ratio", coarse == Coarse.NONE, "coarse = \"none\"");
    refuseIdle(options, "coarse_ratio", options.has("coarse_grid"), "coarse_grid");
    refuseIdle(options, "coarse_smoothing", coarse == Coarse.NONE, "coarse = \"none\"");
    refuseIdle(options, "coarse_smoothing", coarse == Coarse.GRID, "a coarse grid");
    return new SchwarzOptions(
        options.integer("overlap", 1, 0, 1_000_000),
        options.choice("variant", List.of("restricted", "additive")).equals("restricted"),
        LocalSettings.read(options, LocalSettings.EXACT, List.of("fft")),
        "fft".equals(options.all().get(options.name() + ".local")),
        coarse,
        choice(options, "coarse_mode", Mode.values()),
        grid(options),
        options.integer("coarse_ratio", 0, 2, 1_000_000_000),
        options.integer("coarse_smoothing", 2, 0, 10));
  }

  private static void refuseIdle(Options options, String key, boolean idle, String cause) {
    if (idle && options.has(key)) {
      throw new InputException(
          "solver.schwarz." + key + " has no effect with " + cause + "; remove one of them");
    }
  }

  private static <E extends Enum<E>> E choice(Options options, String key, E[] values) {
    List<String> words = new ArrayList<>();
    for (E value : values) {
      words.add(value.name().toLowerCase(Locale.ROOT));
    }
    return values[words.indexOf(options.choice(key, words))];
  }

  private static int[] grid(Options options) {
    double[] given = options.numbers("coarse_grid");
    int[] counts = new int[given.length];
    for (int axis = 0; axis < counts.length; axis++) {
      counts[axis] = (int) given[axis];
      if (counts[axis] < 1 || counts[axis] != given[axis] || axis == 3) {
        throw options.refusal("coarse_grid", "a count of nodes for each axis, as in [5, 17]");
      }
    }
    return counts;
  }

  boolean keepsSymmetry() {
    return (!restricted || (overlap == 0 && !fft))
        && local.keepsSymmetry()
        && (coarse == Coarse.NONE || mode != Mode.BEFORE);
  }
}

package org.tesserafem.krylov.internal.ilu;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tesserafem.base.InputException;
import org.tesserafem.krylov.internal.precondition.Options;

/**
 * How a subdomain solves with its own matrix. Every method spells the keys alike.
 *
 * @param level the k of ILU(k)
 * @param drop ILUT drops entries of at most this relative size
 * @param fill ILUT keeps at most this many nodes' entries in a row of each triangle
 * @param steps the most steps of an inner GMRES, or 0 to leave it to the tolerance
 * @param tolerance the reduction at which an inner GMRES stops; with 0 for both there is none
 */
public record LocalSettings(
    Kind kind, int level, double drop, int fill, int steps, double tolerance) {

  /** The keys under {@code [solver.NAME]} that {@link #read} takes. */
  public static final List<String> KEYS =
      List.of("local", "level", "drop", "fill", "local_steps", "local_tolerance");

  public static final LocalSettings EXACT = new LocalSettings(Kind.EXACT, 0, 1e-3, 20, 0, 0);
  public static final LocalSettings ILU0 = new LocalSettings(Kind.ILU, 0, 1e-3, 20, 0, 0);
  public static final LocalSettings ILUT = new LocalSettings(Kind.ILUT, 0, 1e-3, 20, 0, 0);

  /** The kinds of factors. */
  public enum Kind {
    EXACT,
    ILU,
    ILUT;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Reads the keys. Without {@code local}, a {@code level} chooses ILU(k), and a {@code drop} or a
   * {@code fill} ILUT.
   *
   * @throws InputException if a value is wrong, or a key would have no effect
   */
  public static LocalSettings read(Options options, LocalSettings defaults) {
    return read(options, defaults, List.of());
  }

  /** Also accepts a method's own words for {@code local}, which count as exact. */
  public static LocalSettings read(Options options, LocalSettings defaults, List<String> own) {
    Kind kind = defaults.kind;
    if (options.has("local")) {
      List<String> words = new ArrayList<>(List.of("exact", "ilu", "ilut"));
      words.addAll(own);
      String word = options.choice("local", words);
      kind = own.contains(word) ? Kind.EXACT : Kind.valueOf(word.toUpperCase(Locale.ROOT));
    } else if (options.has("level")) {
      kind = Kind.ILU;
    } else if (options.has("drop") || options.has("fill")) {
      kind = Kind.ILUT;
    }
    requireKind(options, "level", Kind.ILU, kind);
    requireKind(options, "drop", Kind.ILUT, kind);
    requireKind(options, "fill", Kind.ILUT, kind);
    return new LocalSettings(
        kind,
        options.integer("level", defaults.level, 0, 100),
        options.number("drop", defaults.drop, 0, 1),
        options.integer("fill", defaults.fill, 1, 100_000),
        options.integer("local_steps", defaults.steps, 0, 10_000),
        options.number("local_tolerance", defaults.tolerance, 0, 1));
  }

  private static void requireKind(Options options, String key, Kind owner, Kind chosen) {
    if (owner != chosen && options.has(key)) {
      throw new InputException(
          "solver."
              + options.name()
              + "."
              + key
              + " belongs to local = \""
              + owner.word()
              + "\", but the local factors are \""
              + chosen.word()
              + "\"; remove it, or the key that chooses those");
    }
  }

  /** Returns the settings for the scalar rows of a matrix with that many unknowns at a node. */
  public LocalSettings forScalars(int blockSize) {
    return new LocalSettings(kind, level, drop, fill * blockSize, steps, tolerance);
  }

  /** Tells whether there is an inner GMRES, so that the solve is not a fixed linear map. */
  public boolean varies() {
    return kind != Kind.EXACT && (steps > 0 || tolerance > 0);
  }

  /** Tells whether the solve is a symmetric map whenever the matrix is symmetric. */
  public boolean keepsSymmetry() {
    return kind != Kind.ILUT && !varies();
  }

  /** Names the factors, as in "ILU(1)". */
  public String factors() {
    return switch (kind) {
      case EXACT -> "exact factors";
      case ILU -> "ILU(" + level + ")";
      case ILUT -> "ILUT(" + drop + ", " + fill + ")";
    };
  }

  /** Names the whole solve, in the same words on every subdomain. */
  public String describe() {
    return varies() ? InnerGmres.describe(steps, tolerance) + " with " + factors() : factors();
  }
}

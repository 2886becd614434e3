package org.tesserafem.krylov.internal.precondition;

import java.util.List;
import java.util.Map;
import org.tesserafem.base.InputException;

/**
 * One preconditioner's options.
 *
 * @param all the options of every preconditioner, by {@code NAME.key}
 */
public record Options(String name, Map<String, String> all) {

  /** Returns a number within the bounds, or {@code absent} if the key is not set. */
  public double number(String key, double absent, double low, double high) {
    String text = all.get(name + "." + key);
    if (text == null) {
      return absent;
    }
    double value = parse(text);
    if (!(value >= low && value <= high)) {
      throw refusal(key, "a number from " + low + " to " + high);
    }
    return value;
  }

  /** Returns a whole number within the bounds, or {@code absent} if the key is not set. */
  public int integer(String key, int absent, int low, int high) {
    String text = all.get(name + "." + key);
    if (text == null) {
      return absent;
    }
    double value = parse(text);
    if (!(value >= low && value <= high) || value != Math.rint(value)) {
      throw refusal(key, "a whole number from " + low + " to " + high);
    }
    return (int) value;
  }

  /** Returns one of the words, or the first if the key is not set. */
  public String choice(String key, List<String> words) {
    String text = all.getOrDefault(name + "." + key, words.get(0));
    if (!words.contains(text)) {
      throw refusal(key, "one of " + String.join(", ", words));
    }
    return text;
  }

  private static double parse(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private InputException refusal(String key, String wanted) {
    String full = name + "." + key;
    return new InputException(
        "solver." + full + " must be " + wanted + ", not '" + all.get(full) + "'");
  }
}

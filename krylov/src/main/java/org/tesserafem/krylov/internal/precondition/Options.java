package org.tesserafem.krylov.internal.precondition;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tesserafem.base.InputException;
import org.tesserafem.base.internal.Names;

/**
 * The options of one method or preconditioner.
 *
 * @param all the options of all of them, by {@code NAME.key}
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
    String text = Names.meant(all.getOrDefault(name + "." + key, words.get(0)), words);
    if (!words.contains(text)) {
      throw refusal(key, "one of " + String.join(", ", words));
    }
    return text;
  }

  /** Returns these options, with a value for the key unless it has one. */
  public Options orElse(String key, String value) {
    Map<String, String> more = new TreeMap<>(all);
    more.putIfAbsent(name + "." + key, value);
    return new Options(name, more);
  }

  /** Tells whether the key is set. */
  public boolean has(String key) {
    return all.containsKey(name + "." + key);
  }

  /** Returns true or false, or {@code absent} if the key is not set. */
  public boolean flag(String key, boolean absent) {
    return has(key) ? choice(key, List.of("true", "false")).equals("true") : absent;
  }

  /**
   * Returns the numbers of a list, and of the lists in it, in order; none if the key is not set.
   */
  public double[] numbers(String key) {
    if (!has(key)) {
      return new double[0];
    }
    String text = all.getOrDefault(name + "." + key, "").replace("[", "").replace("]", "");
    double[] values = Arrays.stream(text.split(",", -1)).mapToDouble(Options::parse).toArray();
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw refusal(key, "a list of numbers");
    }
    return values;
  }

  private static double parse(String text) {
    try {
      // Fortran writes D for E.
      return Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Returns the error for a key whose value is not what is wanted. */
  public InputException refusal(String key, String wanted) {
    String full = name + "." + key;
    String given = String.valueOf(all.get(full));
    String comma =
        given.matches("[-+]?[0-9]+,[0-9]+.*") ? "; write decimals with a point, not a comma" : "";
    return new InputException(
        "solver." + full + " must be " + wanted + ", not '" + given + "'" + comma);
  }
}

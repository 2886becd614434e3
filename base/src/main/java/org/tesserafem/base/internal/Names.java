package org.tesserafem.base.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Compares names as people mean them: whatever the letter case, the locale or the keyboard. */
public final class Names {
  private Names() {}

  /** Joins each accent with its letter, as most systems do and macOS often does not. */
  public static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= '\u0300') {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** Returns the form that all spellings of a name share: composed, stripped and in lower case. */
  public static String folded(String name) {
    char[] letters = composed(name).replace('\u00a0', ' ').strip().toCharArray();
    for (int i = 0; i < letters.length; i++) {
      // By way of the capital, so that Turkish dotted and dotless i meet the plain one.
      letters[i] = Character.toLowerCase(Character.toUpperCase(letters[i]));
    }
    return new String(letters);
  }

  /** Returns the one known name that was meant, or else the name as it was typed. */
  public static String meant(String typed, Collection<String> known) {
    if (known.contains(typed)) {
      return typed;
    }
    String wanted = folded(typed);
    Set<String> alike = new HashSet<>();
    for (String name : known) {
      if (folded(name).equals(wanted)) {
        alike.add(name);
      }
    }
    return alike.size() == 1 ? alike.iterator().next() : typed;
  }
}

package org.tesserafem.krylov.internal.amg;

import org.tesserafem.cluster.internal.Communicator;

/** Tuning values. */
final class Tune {
  private Tune() {}

  static double d(String key, double absent) {
    String text = System.getProperty(key);
    return text == null ? absent : Double.parseDouble(text);
  }

  static int i(String key, int absent) {
    return (int) d(key, absent);
  }

  static final boolean TRACE = Boolean.getBoolean("trace");
  static long last;

  static void lap(Communicator c, String what) {
    if (TRACE && c.rank() == 0) {
      long now = System.nanoTime();
      System.err
          .append(what)
          .append(' ')
          .append(String.valueOf(last == 0 ? 0 : (now - last) / 1000000))
          .append(what.equals("rap") ? "\n" : "  ");
      last = now;
    }
  }
}

package org.tesserafem.base.internal;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/**
 * Turns decimal text into the nearest double. One rounding suffices for short numbers (Clinger);
 * most others take one wide product with a truncated power of ten (Eisel and Lemire); the JDK gets
 * those that are too close to a tie.
 */
final class DecimalParser {
  private static final int MAX_DIGITS = 19;
  private static final int MAX_POWER = 280;
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private final long[] leadingBitsOfPower = new long[2 * MAX_POWER + 1];
  private int end;
  private int exponent;

  /** Returns the position after the number last parsed. */
  int end() {
    return end;
  }

  /** Parses the number at a position, or returns NaN. Some other byte must follow the number. */
  double parse(byte[] text, int start) {
    boolean negative = text[start] == '-';
    int first = negative || text[start] == '+' ? start + 1 : start;
    int at = first;
    int point = -1;
    int significant = 0;
    long digits = 0;
    for (; ; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
        significant += (significant | digit) == 0 ? 0 : 1;
      } else if (text[at] == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    end = at;
    exponent = 0;
    if (at - first == (point < 0 ? 0 : 1) || (text[at] > ' ' && !parseExponent(text, point >= 0))) {
      return Double.NaN;
    }
    int power = point < 0 ? exponent : exponent - (at - point - 1);
    double value = significant > MAX_DIGITS ? Double.NaN : scale(digits, power);
    if (Double.isNaN(value)) {
      String mantissa = new String(text, first, at - first, StandardCharsets.ISO_8859_1);
      value = Double.parseDouble(mantissa + "e" + exponent);
    }
    return negative ? -value : value;
  }

  /** Fortran writes D for E, and drops the letter before an exponent of three digits. */
  private boolean parseExponent(byte[] text, boolean hasPoint) {
    int letter = text[end] | 0x20;
    boolean lettered = letter == 'e' || letter == 'd';
    int at = lettered ? end + 1 : end;
    boolean negative = text[at] == '-';
    if (negative || text[at] == '+') {
      at++;
    } else if (!lettered) {
      return true;
    }
    int first = at;
    int value = 0;
    while (text[at] >= '0' && text[at] <= '9') {
      value = Math.min(100_000, 10 * value + text[at++] - '0');
    }
    end = at;
    exponent = negative ? -value : value;
    return lettered ? at > first : hasPoint && at - first == 3;
  }

  /** Returns unsigned digits times a power of ten, or NaN if the rounding is in doubt. */
  private double scale(long digits, int power) {
    if (digits == 0) {
      return 0;
    }
    if (digits >>> 53 == 0 && Math.abs(power) < EXACT_POWERS.length) {
      return power < 0 ? digits / EXACT_POWERS[-power] : digits * EXACT_POWERS[power];
    }
    if (Math.abs(power) > MAX_POWER) {
      return Double.NaN;
    }
    int shift = Long.numberOfLeadingZeros(digits);
    long left = digits << shift;
    long right = leadingBits(power);
    // Both top bits are set, so this is the unsigned high word. It is low by less than 2.
    long product = Math.multiplyHigh(left, right) + left + right;
    int dropped = product < 0 ? 11 : 10;
    long half = 1L << (dropped - 1);
    long rest = product & (2 * half - 1);
    if (rest == half || rest == half - 1) {
      return Double.NaN;
    }
    long mantissa = (product >>> dropped) + (rest > half ? 1 : 0);
    int log2OfPower = (217_706 * power) >> 16;
    return Math.scalb((double) mantissa, log2OfPower + 1 + dropped - shift);
  }

  private long leadingBits(int power) {
    if (leadingBitsOfPower[power + MAX_POWER] == 0) {
      BigInteger exact = BigInteger.TEN.pow(Math.abs(power));
      if (power < 0) {
        exact = BigInteger.ONE.shiftLeft(exact.bitLength() + Long.SIZE).divide(exact);
      }
      leadingBitsOfPower[power + MAX_POWER] =
          exact.shiftRight(exact.bitLength() - Long.SIZE).longValue();
    }
    return leadingBitsOfPower[power + MAX_POWER];
  }
}

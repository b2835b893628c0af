package org.peptigraph.core.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Reads plain decimal numbers straight from bytes. */
public final class Decimals {
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };
  private static final long EXACT = 1L << 53;
  private static final int LONGEST = 400;

  private Decimals() {}

  /** The nearest double to digits with an optional sign, point and exponent; else NaN. */
  public static double parse(byte[] bytes, int from, int to) {
    int at = from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = Math.min(EXACT, 10 * mantissa + digit);
        digits++;
      } else if (bytes[at] == '.' && point < 0) {
        point = digits;
      } else {
        break;
      }
    }
    if (digits == 0 || to - from > LONGEST) {
      return Double.NaN;
    }
    int exponent = 0;
    if (at < to) {
      int first = at + 1 < to && (bytes[at + 1] == '-' || bytes[at + 1] == '+') ? at + 2 : at + 1;
      if ((bytes[at] != 'e' && bytes[at] != 'E') || first == to) {
        return Double.NaN;
      }
      for (int i = first; i < to; i++) {
        if (bytes[i] < '0' || bytes[i] > '9') {
          return Double.NaN;
        }
        exponent = Math.min(10 * LONGEST, 10 * exponent + bytes[i] - '0');
      }
      exponent = bytes[at + 1] == '-' ? -exponent : exponent;
    }
    exponent -= point < 0 ? 0 : digits - point;
    if (mantissa == EXACT || Math.abs(exponent) >= POWERS_OF_TEN.length) {
      return Double.parseDouble(new String(bytes, from, to - from, ISO_8859_1));
    }
    // Both factors are exact, so one rounding gives the nearest double (Clinger 1990).
    double value =
        exponent < 0 ? mantissa / POWERS_OF_TEN[-exponent] : mantissa * POWERS_OF_TEN[exponent];
    return bytes[from] == '-' ? -value : value;
  }
}

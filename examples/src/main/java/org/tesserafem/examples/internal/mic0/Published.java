package org.tesserafem.examples.internal.mic0;

import java.util.List;

/** The figures of Bencheva and Margenov (2003). Times are from Parmac, with shared memory. */
final class Published {
  static final List<Integer> PROCESSORS = List.of(1, 2, 4, 8);

  /** Tables 1 and 2. */
  static final List<Run> RUNS =
      List.of(
          new Run("MP", 256, 71, List.of(16.74, 10.73, 11.71, 10.92)),
          new Run("MP", 512, 104, List.of(99.42, 63.69, 50.22, 37.74)),
          new Run("MP", 1024, 148, List.of(577.00, 373.19, 233.55, 171.28)),
          new Run("MV", 256, 81, List.of(19.09, 12.24, 13.32, 12.93)),
          new Run("MV", 512, 119, List.of(113.45, 73.00, 57.66, 42.51)),
          new Run("MV", 1024, 167, List.of(635.63, 409.39, 264.88, 175.63)));

  /** Table 3: MV with n = 512, for each count of processors. */
  static final List<TimeSplit> TABLE_3 =
      List.of(
          new TimeSplit(119, 109.85, 0, 0, 0),
          new TimeSplit(119, 71.63, 0.02, 0.08, 1.18),
          new TimeSplit(119, 57.44, 0.43, 0.04, 21.37),
          new TimeSplit(119, 43.25, 1.26, 0.06, 23.76));

  /** Table 4: the same with n = 1024. */
  static final List<TimeSplit> TABLE_4 =
      List.of(
          new TimeSplit(167, 637.30, 0, 0, 0),
          new TimeSplit(167, 412.62, 0.10, 0.23, 4.58),
          new TimeSplit(167, 264.21, 0.37, 0.16, 62.48),
          new TimeSplit(167, 170.18, 5.07, 0.22, 64.25));

  /** A box of Table 1 or 2, with the seconds for each count of processors. */
  record Run(String variant, int n, int iterations, List<Double> seconds) {}

  private Published() {}
}

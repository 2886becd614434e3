package org.tesserafem.benchmarks.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints each product's rate beside the triad's, and exits with 1 if one falls short. */
public final class Bandwidth {
  private static final double LEAST_SHARE = 0.6;

  private Bandwidth() {}

  public static void main(String[] arguments) throws RunnerException {
    double triad = Triad.BYTES / nanoseconds(measure(Triad.class).iterator().next());
    System.out.printf(Locale.ROOT, "%-18s %5.1f GB/s%n", "triad", triad);
    boolean met = true;
    for (RunResult result : measure(Product.class)) {
      Stencil stencil = Stencil.valueOf(result.getParams().getParam("stencil"));
      double rate = stencil.bytes() / nanoseconds(result);
      System.out.printf(
          Locale.ROOT,
          "%-18s %5.1f GB/s %4.0f%%%n",
          stencil.name().toLowerCase(Locale.ROOT),
          rate,
          100 * rate / triad);
      met &= rate >= LEAST_SHARE * triad;
    }
    System.exit(met ? 0 : 1);
  }

  private static double nanoseconds(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  private static Collection<RunResult> measure(Class<?> benchmark) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(benchmark.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgsAppend(
                    "-Xmx2g",
                    "-XX:+UseParallelGC",
                    "-XX:+IgnoreUnrecognizedVMOptions",
                    "-XX:+UseTransparentHugePages")
                .warmupIterations(2)
                .warmupTime(TimeValue.milliseconds(300))
                .measurementIterations(7)
                .measurementTime(TimeValue.milliseconds(200))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .run();
  }
}

package org.tesserafem.examples.internal.scaling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.tesserafem.examples.internal.scaling.PingPong.Wire;
import org.tesserafem.examples.internal.scaling.Workload.Sample;
import org.tesserafem.simulation.internal.study.Study;
import org.tesserafem.simulation.internal.study.StudyLog;

/** Weak scaling of CG with multigrid on 1 to 256 subdomains, and a model of 1,000 members. */
public final class ScalingStudy implements Study {
  private static final int MOST_SUBDOMAINS = 256;
  private static final int MEMBERS = 1000;

  /** From 4 by 4 by 4 on, some subdomain has neighbours on all sides. */
  private static final int SURROUNDED = 64;

  private static final int TIMINGS = 5;

  @Override
  public String name() {
    return "scaling";
  }

  @Override
  public String purpose() {
    return "Iterations and traffic on 1 to 256 subdomains of one size, and a model of 1,000"
        + " members";
  }

  @Override
  public void run(boolean full, StudyLog log) {
    log.note(
        "Counts are measured on threads, and are the same on members. Messages and bytes are those"
            + " that the busiest subdomain sends. No figures are published.");
    log.note(
        "The figures for 1,000 members are a model, not a measurement. It extends the counts from"
            + " 64 subdomains on along a line in log P, and charges each message of the busiest"
            + " subdomain the latency between two members on this machine, with no overlap. Its"
            + " times need an idle machine. See docs/scaling.md.");
    Wire wire = PingPong.measure(log::note);
    String between = "Between two local members";
    log.figure(between, "latency, microseconds", StudyLog.NONE, 1e6 * wire.latency());
    log.figure(between, "bandwidth, MB/s", StudyLog.NONE, 1e-6 * wire.bandwidth());
    for (Workload workload :
        List.of(Workload.poisson(full ? 24 : 12), Workload.elasticity(full ? 12 : 6))) {
      List<Sample> surrounded = new ArrayList<>();
      for (int subdomains = 1; subdomains <= MOST_SUBDOMAINS; subdomains *= 2) {
        Sample sample = workload.solve(subdomains);
        record(workload.label(), sample, log);
        if (subdomains >= SURROUNDED) {
          surrounded.add(sample);
        }
      }
      model(workload, Forecast.of(surrounded, MEMBERS), wire, log);
    }
  }

  private static void record(String label, Sample sample, StudyLog log) {
    ObjDoubleConsumer<String> figure =
        (what, value) ->
            log.figure(label + ", " + what, "P=" + sample.subdomains(), StudyLog.NONE, value);
    figure.accept("iterations", sample.iterations());
    figure.accept("set-up messages", (double) sample.setUp().messages());
    figure.accept("set-up kB", (double) sample.setUp().bytes() / 1e3);
    figure.accept("solve messages", (double) sample.solve().messages());
    figure.accept("solve kB", (double) sample.solve().bytes() / 1e3);
  }

  private static void model(Workload workload, Forecast forecast, Wire wire, StudyLog log) {
    double iteration = Double.POSITIVE_INFINITY;
    for (int timing = 0; timing < TIMINGS; timing++) {
      Sample alone = workload.solve(1);
      iteration = Math.min(iteration, alone.seconds() / alone.iterations());
    }
    ObjDoubleConsumer<String> figure =
        (what, value) ->
            log.figure(workload.label() + ", MODEL of 1,000 members", what, StudyLog.NONE, value);
    figure.accept("iterations", forecast.iterations());
    figure.accept("set-up messages", forecast.setUpMessages());
    figure.accept("set-up kB", forecast.setUpBytes() / 1e3);
    figure.accept("solve messages", forecast.messages());
    figure.accept("solve kB", forecast.bytes() / 1e3);
    figure.accept(
        "set-up, ms of traffic",
        1e3 * wire.seconds(forecast.setUpMessages(), forecast.setUpBytes()));
    figure.accept(
        "solve, ms of traffic", 1e3 * wire.seconds(forecast.messages(), forecast.bytes()));
    figure.accept("solve, ms of arithmetic", 1e3 * iteration * forecast.iterations());
  }
}

package org.tesserafem.examples.internal.mic0;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.Threads;
import org.tesserafem.cluster.internal.Transport;
import org.tesserafem.krylov.internal.method.ConjugateGradient;
import org.tesserafem.krylov.internal.method.EnergyRule;
import org.tesserafem.krylov.internal.method.Progress;
import org.tesserafem.krylov.internal.method.StopReason;
import org.tesserafem.krylov.internal.mic0.Mic0Provider;
import org.tesserafem.krylov.internal.system.DistributedSystem;
import org.tesserafem.krylov.internal.system.LocalSystem;
import org.tesserafem.krylov.internal.system.Operator;
import org.tesserafem.krylov.internal.system.Preconditioner;
import org.tesserafem.linalg.internal.Vectors;
import org.tesserafem.partition.internal.Decomposition;
import org.tesserafem.partition.internal.ExchangePlan;

/**
 * Where the seconds of a solve go, as means over the subdomains. Communication is all the time in
 * sending and in waiting for a message.
 */
record TimeSplit(
    int iterations, double total, double innerProducts, double products, double preconditioner) {
  private static final int REDUCING = 0;
  private static final int MULTIPLYING = 1;
  private static final int PRECONDITIONING = 2;

  double computation() {
    return total - innerProducts - products - preconditioner;
  }

  static TimeSplit of(ModelProblem problem, int subdomains) {
    Decomposition strips = problem.strips(subdomains);
    return Threads.run(subdomains, own -> measure(problem, own, strips)).get(0);
  }

  private static TimeSplit measure(ModelProblem problem, Communicator plain, Decomposition strips) {
    ModelProblem.Share share = problem.assemble(plain, strips);
    Clock clock = new Clock(plain);
    DistributedSystem system = new DistributedSystem(clock.watch(share.system()), true);
    Preconditioner inverse =
        new Mic0Provider().create(system, problem.settings().optionsOf("mic0"), note -> {});
    Operator matrix = system.operator();
    double[] residual = matrix.newVector();
    System.arraycopy(share.load(), 0, residual, 0, matrix.ownedLength());
    double norm = Math.sqrt(matrix.dot(residual, residual));
    Progress progress =
        new Progress(norm, norm, problem.settings().maxIterations(), (number, relative) -> {});
    ConjugateGradient method = new ConjugateGradient(matrix, new Watched(inverse, clock));
    double[] solution = matrix.newVector();
    plain.barrier();
    Arrays.fill(clock.seconds, 0);
    long start = System.nanoTime();
    StopReason reason = method.reduce(residual, norm, solution, progress);
    double[] sums = Arrays.copyOf(clock.seconds, 4);
    sums[3] = (System.nanoTime() - start) * 1e-9;
    if (reason != StopReason.CONVERGED) {
      throw new IllegalStateException("the timed solve ended with " + reason);
    }
    plain.sum(sums);
    Vectors.scale(sums.length, 1.0 / plain.size(), sums);
    return new TimeSplit(
        progress.iterations(), sums[3], sums[REDUCING], sums[MULTIPLYING], sums[PRECONDITIONING]);
  }

  /** Times messages, and passes them between threads with those of reductions in an envelope. */
  private static final class Clock implements Transport {
    private final Communicator plain;
    private final double[] seconds = new double[3];
    private boolean preconditioning;

    /** For each sender, what came on one channel during a wait on the other. */
    private final List<Deque<Object>> early = new ArrayList<>();

    Clock(Communicator plain) {
      this.plain = plain;
      for (int rank = 0; rank < plain.size(); rank++) {
        early.add(new ArrayDeque<>());
      }
    }

    LocalSystem watch(LocalSystem system) {
      ExchangePlan plan = system.plan();
      ExchangePlan watched =
          new ExchangePlan(
              new Communicator(plain.rank(), plain.size(), this),
              plan.interiorCount(),
              plan.ownedCount(),
              plan.nodeCount(),
              plan.neighbours(),
              plan.shared());
      return new LocalSystem(watched, system.matrix(), system.symmetric(), system.hints());
    }

    @Override
    public void send(int to, int channel, Object message) {
      long start = System.nanoTime();
      plain.send(to, reduces(channel) ? new Object[] {message} : message);
      charge(channel, start);
    }

    @Override
    public Object receive(int from, int channel) {
      long start = System.nanoTime();
      Deque<Object> waiting = early.get(from);
      boolean arrived = !waiting.isEmpty() && isOn(channel, waiting.element());
      Object message = arrived ? waiting.remove() : plain.receive(from, Object.class);
      while (!isOn(channel, message)) {
        waiting.add(message);
        message = plain.receive(from, Object.class);
      }
      charge(channel, start);
      return message instanceof Object[] envelope ? envelope[0] : message;
    }

    private static boolean isOn(int channel, Object message) {
      return reduces(channel) == (message instanceof Object[]);
    }

    /** A communicator keeps the first channel for messages between neighbours. */
    private static boolean reduces(int channel) {
      return channel > 0;
    }

    private void charge(int channel, long start) {
      int account = preconditioning ? PRECONDITIONING : reduces(channel) ? REDUCING : MULTIPLYING;
      seconds[account] += (System.nanoTime() - start) * 1e-9;
    }
  }

  private record Watched(Preconditioner inverse, Clock clock)
      implements Preconditioner, EnergyRule {
    @Override
    public void apply(double[] r, double[] z) {
      clock.preconditioning = true;
      inverse.apply(r, z);
      clock.preconditioning = false;
    }

    @Override
    public String describe() {
      return inverse.describe();
    }

    @Override
    public double energyTolerance() {
      return EnergyRule.toleranceOf(inverse);
    }
  }
}

package org.tesserafem.examples.internal.scaling;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.tesserafem.assembly.internal.form.Setting;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Communicator;
import org.tesserafem.cluster.internal.members.LocalMembers;
import org.tesserafem.cluster.internal.members.Members;
import org.tesserafem.cluster.internal.members.SubdomainProgram;
import org.tesserafem.cluster.internal.members.Task;

/** Times messages that go to and fro between two subdomains. */
public final class PingPong implements SubdomainProgram {
  private static final String NAME = "ping-pong";
  private static final int LONG_BYTES = 256 << 10;

  /** Enough for the JIT compiler to finish in the first half, which is not timed. */
  private static final int SHORT_TRIPS = 8000;

  private static final int LONG_TRIPS = 200;

  /** On a busy machine fewer trips must do. */
  private static final long MOST_NANOS = 4_000_000_000L;

  /** The cost of a message: a latency in seconds, and its bytes over a bandwidth. */
  record Wire(double latency, double bandwidth) {
    double seconds(double messages, double bytes) {
      return messages * latency + bytes / bandwidth;
    }
  }

  /** Starts two members on this machine, and measures the way between them. */
  static Wire measure(Consumer<String> notes) {
    try (Members members = LocalMembers.start(2, List.of())) {
      WireReader in = new WireReader(members.run(new Match(notes)).get(0));
      double latency = in.getDouble();
      double longTrip = in.getDouble();
      // Other work on the machine can delay short messages as much as long ones.
      return new Wire(latency, LONG_BYTES / (longTrip > latency ? longTrip - latency : longTrip));
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void check(byte[] common) {}

  @Override
  public byte[] run(Setting setting, byte[] input) {
    WireWriter out = new WireWriter();
    out.putDouble(oneWay(setting.communicator(), new double[1], SHORT_TRIPS));
    out.putDouble(
        oneWay(setting.communicator(), new double[LONG_BYTES / Double.BYTES], LONG_TRIPS));
    return out.toBytes();
  }

  /** Returns, on subdomain 0, half of the median round trip. An empty message ends the game. */
  private static double oneWay(Communicator communicator, double[] message, int most) {
    if (communicator.rank() > 0) {
      while (communicator.receive(0, double[].class).length > 0) {
        communicator.send(0, message);
      }
      return 0;
    }
    long[] nanos = new long[most];
    int trips = 0;
    for (long spent = 0; trips < most && spent < MOST_NANOS; spent += nanos[trips++]) {
      long start = System.nanoTime();
      communicator.send(1, message);
      communicator.receive(1, double[].class);
      nanos[trips] = System.nanoTime() - start;
    }
    communicator.send(1, new double[0]);
    Arrays.sort(nanos, trips / 2, trips);
    return (double) nanos[3 * trips / 4] * 0.5e-9;
  }

  private record Match(Consumer<String> notes) implements Task {
    @Override
    public String program() {
      return NAME;
    }

    @Override
    public int subdomains() {
      return 2;
    }

    @Override
    public byte[] common() {
      return new byte[0];
    }

    @Override
    public byte[] input(int subdomain) {
      return new byte[0];
    }

    @Override
    public void progress(byte[] message) {}

    @Override
    public void note(String text) {
      notes.accept(text);
    }

    @Override
    public long memory() {
      return LONG_BYTES;
    }
  }
}

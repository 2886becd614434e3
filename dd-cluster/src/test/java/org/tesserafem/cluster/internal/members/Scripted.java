package org.tesserafem.cluster.internal.members;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.tesserafem.base.InputException;
import org.tesserafem.base.NotConvergedException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;
import org.tesserafem.cluster.internal.Communicator;

/** A program that does what the first byte of its input says. */
public final class Scripted implements SubdomainProgram {
  static final String NAME = "scripted";
  static final byte ITERATE = 0;
  static final byte PASS_ON = 1;
  static final byte PROCESS_ID = 2;
  static final byte WAIT = 3;
  static final byte BAD_INPUT = 4;
  static final byte STALL = 5;
  static final byte BUG = 6;
  static final byte EXHAUST = 7;

  /** Saves halfway, says so and waits; or, from a checkpoint, goes on to the end. */
  static final byte SAVE_AND_WAIT = 8;

  private static final int STEPS = 200;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void check(byte[] common) {
    if (common.length > 0) {
      throw new InputException("unknown model 'magma'");
    }
  }

  @Override
  public byte[] run(SubdomainProgram.Setting setting, byte[] input) {
    Communicator own = setting.communicator();
    byte[] processId = ByteBuffer.allocate(8).putLong(ProcessHandle.current().pid()).array();
    return switch (input[0]) {
      case ITERATE -> iterate(own);
      case PASS_ON -> {
        own.send((own.rank() + 1) % own.size(), input);
        byte[] passed = own.receive((own.rank() + own.size() - 1) % own.size(), byte[].class);
        setting.progress().accept(passed);
        yield passed;
      }
      case PROCESS_ID -> processId;
      case WAIT -> {
        setting.progress().accept(processId);
        yield own.receive(own.rank(), byte[].class);
      }
      case SAVE_AND_WAIT -> {
        byte[] saved = setting.checkpoints().restore();
        if (saved != null) {
          yield advance(own, new WireReader(saved).getDoubles(), STEPS / 2);
        }
        setting.checkpoints().save(advance(own, start(own), STEPS / 2));
        yield run(setting, new byte[] {WAIT});
      }
      case BAD_INPUT -> throw new InputException("cell 7 is tangled");
      case STALL -> throw new NotConvergedException("stalled", 12, 0.25);
      case EXHAUST -> {
        List<long[]> hoard = new ArrayList<>();
        while (true) {
          hoard.add(new long[1 << 22]);
        }
      }
      default -> throw new ArithmeticException("a slip");
    };
  }

  static byte[] iterate(Communicator own) {
    return advance(own, start(own), STEPS);
  }

  private static double[] start(Communicator own) {
    return new SplittableRandom(own.rank()).doubles(50).map(x -> StrictMath.exp(30 * x)).toArray();
  }

  /** Exchanges and sums numbers of many sizes, so that any change of order changes the bits. */
  private static byte[] advance(Communicator own, double[] values, int steps) {
    for (int step = 0; step < steps; step++) {
      own.send((own.rank() + 1) % own.size(), values.clone());
      double[] sums = values.clone();
      own.sum(sums);
      double[] theirs = own.receive((own.rank() + own.size() - 1) % own.size(), double[].class);
      Arrays.setAll(values, i -> StrictMath.sin(sums[i]) * 1e6 + theirs[i] / 3);
    }
    WireWriter out = new WireWriter();
    out.putDoubles(values);
    return out.toBytes();
  }
}

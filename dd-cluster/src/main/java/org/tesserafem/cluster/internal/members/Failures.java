package org.tesserafem.cluster.internal.members;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.tesserafem.base.ClusterException;
import org.tesserafem.base.InputException;
import org.tesserafem.base.NotConvergedException;
import org.tesserafem.base.internal.WireReader;
import org.tesserafem.base.internal.WireWriter;

/** Carries a failure from a member to the submitter as plain data. */
final class Failures {
  private static final int BUG = 0;
  private static final int INPUT = 1;
  private static final int NOT_CONVERGED = 2;
  private static final int CLUSTER = 3;
  private static final int MEMORY = 4;

  private Failures() {}

  static byte[] pack(Throwable failure, int member) {
    WireWriter out = new WireWriter();
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof InputException) {
      put(out, INPUT, message);
    } else if (failure instanceof NotConvergedException stalled) {
      put(out, NOT_CONVERGED, message);
      out.putInt(stalled.iterations());
      out.putDouble(stalled.relativeResidual());
    } else if (failure instanceof ClusterException) {
      put(out, CLUSTER, message);
    } else if (failure instanceof OutOfMemoryError) {
      put(out, MEMORY, outOfMemory(member, Runtime.getRuntime().maxMemory()));
    } else {
      StringWriter stack = new StringWriter();
      failure.printStackTrace(new PrintWriter(stack));
      put(out, BUG, "on " + name(member) + ": " + stack);
    }
    return out.toBytes();
  }

  static Throwable unpack(byte[] bytes) {
    WireReader in = new WireReader(bytes);
    int type = in.getInt();
    String message = in.getString();
    return switch (type) {
      case INPUT -> new InputException(message);
      case NOT_CONVERGED -> new NotConvergedException(message, in.getInt(), in.getDouble());
      case CLUSTER -> new ClusterException(message);
      case MEMORY -> new OutOfMemoryError(message);
      default -> new IllegalStateException(message);
    };
  }

  /** Returns the failure in a form that can be thrown, or throws it if it is an error. */
  static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException known ? known : new IllegalStateException(failure);
  }

  /** Returns what users call a member: they count from 1. */
  static String name(int member) {
    return "member " + (member + 1);
  }

  static String outOfMemory(int member, long heapBytes) {
    return name(member)
        + " ran out of memory with a heap of "
        + (heapBytes >> 20)
        + " MB; raise the heap (-Xmx) that the members share, or use a coarser mesh";
  }

  private static void put(WireWriter out, int type, String message) {
    out.putInt(type);
    out.putString(message);
  }
}

package org.tesserafem.cluster.internal.net;

import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstanceNotActiveException;
import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.StreamSerializer;
import com.hazelcast.spi.exception.RetryableException;
import com.hazelcast.spi.exception.RetryableHazelcastException;
import com.hazelcast.spi.exception.TargetNotMemberException;
import java.io.IOException;

/**
 * Carries Hazelcast's own exceptions as a kind and a text. They would travel as Java objects, which
 * are refused; a caller that was only to try again would then wait minutes for an answer.
 */
final class Faults implements StreamSerializer<Throwable> {
  private static final int OTHER = 0;
  private static final int TRY_AGAIN = 1;
  private static final int NO_MEMBER = 2;
  private static final int NOT_ACTIVE = 3;

  @Override
  public int getTypeId() {
    return 1;
  }

  @Override
  public void write(ObjectDataOutput out, Throwable fault) throws IOException {
    int kind = OTHER;
    if (fault instanceof TargetNotMemberException) {
      kind = NO_MEMBER;
    } else if (fault instanceof RetryableException) {
      kind = TRY_AGAIN;
    } else if (fault instanceof HazelcastInstanceNotActiveException) {
      kind = NOT_ACTIVE;
    }
    out.writeByte(kind);
    out.writeString(fault.toString());
  }

  @Override
  public Throwable read(ObjectDataInput in) throws IOException {
    int kind = in.readByte();
    String text = in.readString();
    return switch (kind) {
      case TRY_AGAIN -> new RetryableHazelcastException(text);
      case NO_MEMBER -> new TargetNotMemberException(text);
      case NOT_ACTIVE -> new HazelcastInstanceNotActiveException(text);
      default -> new HazelcastException(text);
    };
  }
}

package org.tesserafem.cluster.internal.net;

import com.hazelcast.nio.MemberSocketInterceptor;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.ClusterException;
import org.tesserafem.cluster.internal.Daemons;

/**
 * The challenge that opens every connection. Hazelcast reads no byte from a caller until both sides
 * have proved that they know the secret, and have named the same release.
 */
public final class Door {
  private static final byte[] MAGIC = "TESSERA1".getBytes(StandardCharsets.US_ASCII);
  private static final int NONCE_BYTES = 16;
  private static final int PROOF_BYTES = 32;
  private static final int TIMEOUT_MILLIS = 10_000;
  private static final int KNOCK_MILLIS = 4000;
  private static final byte CALLER = 0;
  private static final byte ANSWER = 1;

  private final SecureRandom random = new SecureRandom();
  private final Secret secret;
  private final String version;
  private final Consumer<String> turnedAway;

  /**
   * What a knock has found out.
   *
   * @param ownHost the address of this machine that reached the member
   * @param patience the seconds of silence after which the member gives another up
   */
  public record Greeting(String ownHost, int patience) {}

  /** A member answered, but will not work with this process. */
  private static final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
      super(reason);
    }
  }

  /** Makes a door that tells {@code turnedAway} of each caller that it refuses. */
  public Door(Secret secret, String version, Consumer<String> turnedAway) {
    this.secret = secret;
    this.version = version;
    this.turnedAway = turnedAway;
  }

  /**
   * Calls on a member, and returns null if none answers.
   *
   * @throws ClusterException if it has another secret or release
   */
  private @Nullable Greeting knock(Endpoint member) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(member.host(), member.port()), KNOCK_MILLIS);
      return new Greeting(socket.getLocalAddress().getHostAddress(), call(socket));
    } catch (Refusal e) {
      throw new ClusterException("the member at " + member + " " + e.getMessage(), e);
    } catch (IOException e) {
      return null;
    }
  }

  /** Calls on several members at once, and returns those that answer, in the same order. */
  public Map<Endpoint, Greeting> knockAll(List<Endpoint> members) {
    Map<Endpoint, CompletableFuture<Optional<Greeting>>> knocks = new LinkedHashMap<>();
    for (Endpoint member : members) {
      knocks.put(
          member,
          CompletableFuture.supplyAsync(
              () -> Optional.ofNullable(knock(member)),
              work -> Daemons.start("tessera-knock", work)));
    }
    Map<Endpoint, Greeting> answering = new LinkedHashMap<>();
    try {
      knocks.forEach(
          (member, knock) -> knock.join().ifPresent(greeting -> answering.put(member, greeting)));
    } catch (CompletionException e) {
      throw e.getCause() instanceof ClusterException refusal ? refusal : e;
    }
    return answering;
  }

  private int call(Socket socket) throws IOException {
    socket.setSoTimeout(TIMEOUT_MILLIS);
    // Unbuffered, as whatever follows the challenge is Hazelcast's.
    DataInputStream in = new DataInputStream(socket.getInputStream());
    byte[] own = nonce();
    send(
        socket,
        out -> {
          out.write(MAGIC);
          out.write(own);
        });
    expectMagic(in);
    byte[] theirs = read(in, NONCE_BYTES);
    send(
        socket,
        out -> {
          out.write(secret.prove(CALLER, own, theirs));
          out.writeUTF(version);
        });
    if (!in.readBoolean()
        || !MessageDigest.isEqual(read(in, PROOF_BYTES), secret.prove(ANSWER, own, theirs))) {
      throw new Refusal("has another secret; give both the same " + Secret.VARIABLE);
    }
    expectVersion(in.readUTF());
    return in.readInt();
  }

  /** The caller proves itself first, so that a stranger gets nothing to test guesses against. */
  private void answer(Socket socket, int patience) throws IOException {
    socket.setSoTimeout(TIMEOUT_MILLIS);
    DataInputStream in = new DataInputStream(socket.getInputStream());
    expectMagic(in);
    byte[] theirs = read(in, NONCE_BYTES);
    byte[] own = nonce();
    send(
        socket,
        out -> {
          out.write(MAGIC);
          out.write(own);
        });
    boolean proved =
        MessageDigest.isEqual(read(in, PROOF_BYTES), secret.prove(CALLER, theirs, own));
    String other = in.readUTF();
    if (!proved) {
      send(socket, out -> out.writeBoolean(false));
      throw new Refusal("has another secret");
    }
    send(
        socket,
        out -> {
          out.writeBoolean(true);
          out.write(secret.prove(ANSWER, theirs, own));
          out.writeUTF(version);
          out.writeInt(patience);
        });
    expectVersion(other);
  }

  private void expectVersion(String other) throws Refusal {
    if (!other.equals(version)) {
      throw new Refusal(
          "runs Tessera " + other + ", not " + version + "; install one release everywhere");
    }
  }

  private static void expectMagic(DataInputStream in) throws IOException {
    for (byte wanted : MAGIC) {
      if (in.readByte() != wanted) {
        throw new Refusal("does not speak Tessera's protocol; check the port");
      }
    }
  }

  private byte[] nonce() {
    byte[] nonce = new byte[NONCE_BYTES];
    random.nextBytes(nonce);
    return nonce;
  }

  private static byte[] read(DataInputStream in, int count) throws IOException {
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    return bytes;
  }

  private interface Words {
    void write(DataOutputStream out) throws IOException;
  }

  private static void send(Socket socket, Words words) throws IOException {
    ByteArrayOutputStream packet = new ByteArrayOutputStream();
    words.write(new DataOutputStream(packet));
    packet.writeTo(socket.getOutputStream());
  }

  /** Returns the door as Hazelcast calls it, on each socket before it reads from it. */
  MemberSocketInterceptor interceptor(int patience) {
    return new MemberSocketInterceptor() {
      @Override
      public void init(Properties properties) {}

      @Override
      public void onConnect(Socket socket) throws IOException {
        call(socket);
      }

      @Override
      public void onAccept(Socket socket) throws IOException {
        try {
          answer(socket, patience);
        } catch (Refusal e) {
          turnedAway.accept(
              "turned away a caller from "
                  + socket.getInetAddress().getHostAddress()
                  + ", which "
                  + e.getMessage());
          throw e;
        }
      }
    };
  }
}

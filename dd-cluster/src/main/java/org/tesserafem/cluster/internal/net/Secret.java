package org.tesserafem.cluster.internal.net;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Objects;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.tesserafem.base.InputException;

/** What the members of a cluster and its submitters share. Only proofs of it are ever sent. */
public final class Secret {
  public static final String VARIABLE = "TESSERA_SECRET";

  private static final String ALGORITHM = "HmacSHA256";

  private final byte[] key;

  public Secret(String text) {
    // A secret that was read from a file may have brought the end of its line along.
    key = text.strip().getBytes(StandardCharsets.UTF_8);
    if (key.length == 0) {
      throw new InputException(
          VARIABLE
              + " is not set; give the members and whoever submits to them the same long, random"
              + " text in it");
    }
  }

  /** Returns the secret in the environment, where a list of processes does not show it. */
  public static Secret fromEnvironment() {
    return new Secret(Objects.requireNonNullElse(System.getenv(VARIABLE), ""));
  }

  /** Tells whether whoever overhears a proof could find the secret by trying. */
  public boolean isShort() {
    return key.length < 16;
  }

  /** Returns a proof that is good for one side of one connection. */
  byte[] prove(byte side, byte[] callerNonce, byte[] answerNonce) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(key, ALGORITHM));
      mac.update(side);
      mac.update(callerNonce);
      return mac.doFinal(answerNonce);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JRE has " + ALGORITHM, e);
    }
  }
}

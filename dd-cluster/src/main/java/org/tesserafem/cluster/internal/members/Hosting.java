package org.tesserafem.cluster.internal.members;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;
import org.tesserafem.cluster.internal.net.Endpoint;
import org.tesserafem.cluster.internal.net.Secret;

/**
 * Where subdomains run: on threads, on members that are started for them, or on a cluster.
 *
 * @param started how many members to start on this machine, or 0
 * @param plugins jars for the class path of those members
 * @param cluster the addresses of members that are up, or none
 * @param secret the cluster's secret; null for the one in the environment
 */
public record Hosting(
    int started, List<Path> plugins, List<Endpoint> cluster, @Nullable Secret secret) {
  public static final Hosting THREADS = new Hosting(0, List.of(), List.of(), null);

  public boolean usesMembers() {
    return started > 0 || !cluster.isEmpty();
  }

  /**
   * Starts or joins the members, and returns null for threads.
   *
   * @param subdomains how many are asked for, or 0
   */
  public @Nullable Members open(int subdomains, Consumer<String> notes) {
    if (usesMembers()) {
      RuntimeModules.require();
    }
    if (!cluster.isEmpty()) {
      return RemoteMembers.join(cluster, secret == null ? Secret.fromEnvironment() : secret, notes);
    }
    if (subdomains > 0 && subdomains < started) {
      throw new InputException(
          started
              + " members need at least as many subdomains, not "
              + subdomains
              + "; raise one or lower the other");
    }
    return started == 0 ? null : LocalMembers.start(started, plugins);
  }
}

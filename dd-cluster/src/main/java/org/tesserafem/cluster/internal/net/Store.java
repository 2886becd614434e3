package org.tesserafem.cluster.internal.net;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A Hazelcast map in which each value has a backup on another member. A value belongs to a
 * submitter. A call may wait until the cluster has given up a lost member.
 */
public final class Store {
  static final String NAME = "checkpoints";

  private final HazelcastInstance instance;

  Store(HazelcastInstance instance) {
    this.instance = instance;
  }

  /** Returns once the backup has the value too. */
  public void put(UUID owner, String key, byte[] value) {
    map().set(owner + " " + key, value);
  }

  public byte @Nullable [] get(UUID owner, String key) {
    return map().get(owner + " " + key);
  }

  public void remove(UUID owner, String key) {
    map().delete(owner + " " + key);
  }

  /** Removes this member's values whose owners have gone, and returns their count. */
  public int sweep(Predicate<UUID> present) {
    int removed = 0;
    if (!instance.getDistributedObjects().isEmpty()) {
      for (String key : map().localKeySet()) {
        if (!present.test(UUID.fromString(key.substring(0, key.indexOf(' '))))) {
          map().delete(key);
          removed++;
        }
      }
    }
    return removed;
  }

  private IMap<String, byte[]> map() {
    return instance.getMap(NAME);
  }
}

package org.tesserafem.cluster.internal.net;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a process takes its place in a cluster.
 *
 * @param worker whether it runs subdomains and holds checkpoints; a submitter does neither
 * @param standing whether the cluster outlives its jobs, and so may be large, split and heal
 * @param patience the seconds of silence after which another process is given up
 * @param known the addresses to look for a cluster at, founding one if there is none
 * @param required gives the one address that must be joined, and is asked only once Hazelcast has
 *     loaded; null if {@code known} decides
 */
public record Seat(
    Endpoint bind,
    boolean worker,
    boolean standing,
    int patience,
    List<Endpoint> known,
    @Nullable Supplier<Endpoint> required) {}

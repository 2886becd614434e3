/** Hazelcast, behind a door: who is in the cluster, lines to them, and a store with backups. */
@NullMarked
package org.tesserafem.cluster.internal.net;

import org.jspecify.annotations.NullMarked;

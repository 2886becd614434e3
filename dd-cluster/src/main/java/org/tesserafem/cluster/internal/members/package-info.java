/**
 * Subdomains on Hazelcast members. Nothing here is loaded by a run on threads. Not part of the
 * public API.
 */
@NullMarked
package org.tesserafem.cluster.internal.members;

import org.jspecify.annotations.NullMarked;

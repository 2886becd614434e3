/**
 * Multilevel graph partitioning, vertex separators and nested dissection. Results depend on the
 * graph and the seed alone. Not part of the public API.
 */
@NullMarked
package org.tesserafem.partition.internal.graph;

import org.jspecify.annotations.NullMarked;

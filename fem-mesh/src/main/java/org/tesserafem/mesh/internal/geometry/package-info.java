/** The maps from reference cells into space: whether they are valid, and which way they turn. */
@NullMarked
package org.tesserafem.mesh.internal.geometry;

import org.jspecify.annotations.NullMarked;

/** A problem as plain data, however it was stated, and its checks. Not part of the public API. */
@NullMarked
package org.tesserafem.simulation.internal.spec;

import org.jspecify.annotations.NullMarked;

/** The study of Jimack and Nadeem's weakly overlapping preconditioner. */
@NullMarked
package org.tesserafem.examples.internal.overlap;

import org.jspecify.annotations.NullMarked;

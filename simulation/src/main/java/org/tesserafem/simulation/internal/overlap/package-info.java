/** Each subdomain's own mesh of the whole domain, for the weakly overlapping preconditioner. */
@NullMarked
package org.tesserafem.simulation.internal.overlap;

import org.jspecify.annotations.NullMarked;

/** From a subdomain's unknowns to what the user asked for. Not part of the public API. */
@NullMarked
package org.tesserafem.simulation.internal.recovery;

import org.jspecify.annotations.NullMarked;

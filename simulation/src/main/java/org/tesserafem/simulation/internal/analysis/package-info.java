/** The analyses, each written once for one subdomain. Not part of the public API. */
@NullMarked
package org.tesserafem.simulation.internal.analysis;

import org.jspecify.annotations.NullMarked;

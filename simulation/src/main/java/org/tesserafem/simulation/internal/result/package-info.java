/** What a run found, on its way from the subdomains to the user. Not part of the public API. */
@NullMarked
package org.tesserafem.simulation.internal.result;

import org.jspecify.annotations.NullMarked;

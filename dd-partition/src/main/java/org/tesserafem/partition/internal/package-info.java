/** Subdomains and the exchanges between them. Not part of the public API. */
@NullMarked
package org.tesserafem.partition.internal;

import org.jspecify.annotations.NullMarked;

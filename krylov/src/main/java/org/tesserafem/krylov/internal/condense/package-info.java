/** Conjugate gradients on the interface, with each subdomain's interior eliminated. */
@NullMarked
package org.tesserafem.krylov.internal.condense;

import org.jspecify.annotations.NullMarked;

/**
 * A linear system spread over subdomains: its two layouts and their exchanges. Not part of the
 * public API.
 */
@NullMarked
package org.tesserafem.krylov.internal.system;

import org.jspecify.annotations.NullMarked;

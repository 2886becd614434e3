/**
 * Krylov methods, each written once against an operator and a preconditioner. Not part of the
 * public API.
 */
@NullMarked
package org.tesserafem.krylov.internal.method;

import org.jspecify.annotations.NullMarked;

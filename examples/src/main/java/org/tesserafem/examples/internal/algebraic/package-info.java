/** Cai and Sosonkina's comparison of algebraic preconditioners and additive Schwarz. */
@NullMarked
package org.tesserafem.examples.internal.algebraic;

import org.jspecify.annotations.NullMarked;

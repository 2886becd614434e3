/** The experiments of Liang, Kanapady and Tamma on polynomial preconditioners. */
@NullMarked
package org.tesserafem.examples.internal.polynomial;

import org.jspecify.annotations.NullMarked;

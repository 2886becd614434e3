/**
 * What an element is written against: a space of polynomials and the unknowns that determine them.
 */
@NullMarked
package org.tesserafem.assembly.element;

import org.jspecify.annotations.NullMarked;

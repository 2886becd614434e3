/**
 * The unknowns of a piece of mesh: their numbering, their positions and their matrix pattern. Not
 * part of the public API.
 */
@NullMarked
package org.tesserafem.assembly.internal.space;

import org.jspecify.annotations.NullMarked;

/**
 * What follows from a solution within one piece: nodal results, samples and errors. Not part of the
 * public API.
 */
@NullMarked
package org.tesserafem.assembly.internal.results;

import org.jspecify.annotations.NullMarked;

/** Checks that the author of an element or a physics runs on it, from any test framework. */
@NullMarked
package org.tesserafem.simulation.kit;

import org.jspecify.annotations.NullMarked;

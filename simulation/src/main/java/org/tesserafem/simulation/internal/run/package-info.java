/**
 * Runs a problem from its mesh to its results, on threads or on members. Not part of the public
 * API.
 */
@NullMarked
package org.tesserafem.simulation.internal.run;

import org.jspecify.annotations.NullMarked;

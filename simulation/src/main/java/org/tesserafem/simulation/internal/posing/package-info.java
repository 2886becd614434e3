/**
 * Finds the ways in which a body is free to move, and removes them or explains them. Not part of
 * the public API.
 */
@NullMarked
package org.tesserafem.simulation.internal.posing;

import org.jspecify.annotations.NullMarked;

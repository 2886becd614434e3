/**
 * A batch of like cells as an integrand sees it: geometry, basis functions and parameters, each as
 * one array across the cells. Not part of the public API.
 */
@NullMarked
package org.tesserafem.assembly.internal.batch;

import org.jspecify.annotations.NullMarked;

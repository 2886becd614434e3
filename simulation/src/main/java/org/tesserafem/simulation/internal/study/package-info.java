/** Published experiments that can be run again. */
@NullMarked
package org.tesserafem.simulation.internal.study;

import org.jspecify.annotations.NullMarked;

/** The state of an analysis, saved so that it can go on after a lost member or an ended run. */
@NullMarked
package org.tesserafem.simulation.internal.checkpoint;

import org.jspecify.annotations.NullMarked;

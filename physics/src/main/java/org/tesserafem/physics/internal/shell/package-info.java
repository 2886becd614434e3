/** Plates and shells, on the cell-level part of the public API. Not part of it themselves. */
@NullMarked
package org.tesserafem.physics.internal.shell;

import org.jspecify.annotations.NullMarked;

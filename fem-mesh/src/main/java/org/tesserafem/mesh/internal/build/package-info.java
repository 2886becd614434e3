/** Turns the nodes, elements and sets of any file into a checked mesh. */
@NullMarked
package org.tesserafem.mesh.internal.build;

import org.jspecify.annotations.NullMarked;

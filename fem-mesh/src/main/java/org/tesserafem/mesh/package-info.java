/** What a mesh is: cells of a few shapes, their nodes, and named groups. */
@NullMarked
package org.tesserafem.mesh;

import org.jspecify.annotations.NullMarked;

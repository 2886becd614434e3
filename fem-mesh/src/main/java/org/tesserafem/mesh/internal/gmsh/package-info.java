/** Gmsh's MSH files: versions 2.2 and 4.1, as text and binary. */
@NullMarked
package org.tesserafem.mesh.internal.gmsh;

import org.jspecify.annotations.NullMarked;

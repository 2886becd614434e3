/** Local refinement of triangles and tetrahedra. Not part of the public API. */
@NullMarked
package org.tesserafem.mesh.internal.adapt;

import org.jspecify.annotations.NullMarked;

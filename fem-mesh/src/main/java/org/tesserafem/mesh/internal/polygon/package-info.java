/** Quality meshes of polygons with holes, by Delaunay refinement. Not part of the public API. */
@NullMarked
package org.tesserafem.mesh.internal.polygon;

import org.jspecify.annotations.NullMarked;

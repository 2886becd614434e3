/** Where meshes come from and go to: start at {@link org.tesserafem.mesh.source.Meshes}. */
@NullMarked
package org.tesserafem.mesh.source;

import org.jspecify.annotations.NullMarked;

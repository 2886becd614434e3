/** The primitive arrays behind a mesh. Not part of the public API. */
@NullMarked
package org.tesserafem.mesh.internal;

import org.jspecify.annotations.NullMarked;

/** VTK's XML files, as ParaView reads them. */
@NullMarked
package org.tesserafem.mesh.internal.vtk;

import org.jspecify.annotations.NullMarked;

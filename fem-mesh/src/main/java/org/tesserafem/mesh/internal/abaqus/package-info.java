/** The mesh in an Abaqus or CalculiX input file: nodes, elements, sets and surfaces. */
@NullMarked
package org.tesserafem.mesh.internal.abaqus;

import org.jspecify.annotations.NullMarked;

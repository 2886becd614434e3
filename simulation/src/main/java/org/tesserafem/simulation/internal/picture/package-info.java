/**
 * A picture of a result, of bounded size whatever the mesh and the count of frames. Each subdomain
 * sketches its own piece, and whoever started the run joins the sketches.
 */
@NullMarked
package org.tesserafem.simulation.internal.picture;

import org.jspecify.annotations.NullMarked;

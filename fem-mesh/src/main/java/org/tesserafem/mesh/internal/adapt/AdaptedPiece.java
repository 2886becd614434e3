package org.tesserafem.mesh.internal.adapt;

/**
 * How a subdomain's piece of an adapted mesh came about.
 *
 * @param forest over the whole coarse mesh: as the global mesh on the closure of the subdomain's
 *     part, and elsewhere only as fine as grading demands; not to be changed
 * @param coarseParts the subdomain of each coarse cell
 * @param leaves the subdomain's piece
 */
public record AdaptedPiece(Forest forest, int[] coarseParts, LeafMesh leaves) {}

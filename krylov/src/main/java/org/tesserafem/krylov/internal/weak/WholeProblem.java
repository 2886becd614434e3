package org.tesserafem.krylov.internal.weak;

import java.util.List;
import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * The whole problem as one subdomain sees it: on the fine mesh in its own part, and ever more
 * coarsely away from that.
 *
 * @param matrix assembled on that mesh, with the fixed unknowns eliminated
 * @param fixed by unknown of that matrix
 * @param notes for the user, the same on every subdomain
 */
public record WholeProblem(
    BlockMatrix matrix, boolean[] fixed, Restriction restriction, List<String> notes) {}

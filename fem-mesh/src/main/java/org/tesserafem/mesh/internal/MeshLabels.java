package org.tesserafem.mesh.internal;

import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * How messages and output files name the parts of a mesh.
 *
 * @param origin the file's name, or a phrase such as "the generated box"
 * @param nodeTag the number that the user knows a node by
 * @param cellTag the number that the user knows a cell by
 * @param notes what the reader mended or left out, a sentence each
 */
public record MeshLabels(
    String origin, IntToLongFunction nodeTag, IntToLongFunction cellTag, List<String> notes) {}

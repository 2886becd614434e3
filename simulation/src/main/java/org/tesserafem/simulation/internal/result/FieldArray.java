package org.tesserafem.simulation.internal.result;

import java.util.List;

/**
 * Results that belong together in a file, such as the components of the stress.
 *
 * @param firstColumn where they start in a point's row of values
 */
public record FieldArray(String name, int firstColumn, List<String> components) {}

package org.tesserafem.simulation.internal.spec;

/**
 * A result wanted at a point.
 *
 * @param origin where it was asked for, for messages
 */
public record Probe(String name, String field, double[] at, String origin) {}

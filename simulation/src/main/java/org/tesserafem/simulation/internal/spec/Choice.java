package org.tesserafem.simulation.internal.spec;

/**
 * A name that the user chose.
 *
 * @param origin where, for messages
 */
public record Choice(String value, String origin) {}

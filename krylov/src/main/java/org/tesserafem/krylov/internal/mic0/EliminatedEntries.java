package org.tesserafem.krylov.internal.mic0;

/** The hint that lists what a subdomain's free rows had in the columns of fixed unknowns. */
public record EliminatedEntries(int[] rows, int[] columns, double[] values) {}

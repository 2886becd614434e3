package org.tesserafem.krylov.internal.system;

/** A vector on a subdomain's nodes whose value at a shared node is the sum over its holders. */
public record AdditiveVector(double[] values) {}

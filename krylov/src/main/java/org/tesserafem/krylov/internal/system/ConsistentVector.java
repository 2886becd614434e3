package org.tesserafem.krylov.internal.system;

/** A vector on a subdomain's nodes of which every holder of a node has the whole value. */
public record ConsistentVector(double[] values) {}

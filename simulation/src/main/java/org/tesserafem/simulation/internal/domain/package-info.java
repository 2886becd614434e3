/**
 * One subdomain's share of a problem: its unknowns, supports and loads. Every subdomain runs this
 * same code, and most calls are collective. Not part of the public API.
 */
@NullMarked
package org.tesserafem.simulation.internal.domain;

import org.jspecify.annotations.NullMarked;

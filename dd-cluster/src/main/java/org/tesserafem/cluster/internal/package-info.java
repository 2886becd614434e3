/**
 * Messages and reductions between subdomains, and their transport on threads. Not part of the
 * public API.
 */
@NullMarked
package org.tesserafem.cluster.internal;

import org.jspecify.annotations.NullMarked;

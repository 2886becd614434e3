/** JMH benchmarks of the sparse kernels. Not part of the public API. */
@NullMarked
package org.tesserafem.benchmarks.internal;

import org.jspecify.annotations.NullMarked;

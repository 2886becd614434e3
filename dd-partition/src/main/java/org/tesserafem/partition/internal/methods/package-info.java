/** The built-in partitioners. Not part of the public API. */
@NullMarked
package org.tesserafem.partition.internal.methods;

import org.jspecify.annotations.NullMarked;

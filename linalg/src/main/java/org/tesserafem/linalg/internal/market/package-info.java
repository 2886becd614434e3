/** Matrix Market files. */
@NullMarked
package org.tesserafem.linalg.internal.market;

import org.jspecify.annotations.NullMarked;

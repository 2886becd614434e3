/** Small tools that the modules share. Not part of the public API. */
@NullMarked
package org.tesserafem.base.internal;

import org.jspecify.annotations.NullMarked;

/** Models and values, as a program states them. */
@NullMarked
package org.tesserafem.assembly;

import org.jspecify.annotations.NullMarked;

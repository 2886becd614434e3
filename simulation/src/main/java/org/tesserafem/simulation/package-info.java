/** The Java API: state a Problem, solve it, and read its Solution. */
@NullMarked
package org.tesserafem.simulation;

import org.jspecify.annotations.NullMarked;

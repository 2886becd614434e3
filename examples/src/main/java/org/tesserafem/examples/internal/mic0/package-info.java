/** The experiments of Bencheva and Margenov on parallel MIC(0). */
@NullMarked
package org.tesserafem.examples.internal.mic0;

import org.jspecify.annotations.NullMarked;

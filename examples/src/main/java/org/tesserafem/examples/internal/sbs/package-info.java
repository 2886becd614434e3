/** The experiments of Papadrakakis and Bitzarakis (1996). */
@NullMarked
package org.tesserafem.examples.internal.sbs;

import org.jspecify.annotations.NullMarked;

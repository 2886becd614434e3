/** Programs and plug-ins to learn from. They use only the public API, and are not part of it. */
@NullMarked
package org.tesserafem.examples;

import org.jspecify.annotations.NullMarked;

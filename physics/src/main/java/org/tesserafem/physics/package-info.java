/** The built-in models, with typed setters for their parameters. */
@NullMarked
package org.tesserafem.physics;

import org.jspecify.annotations.NullMarked;

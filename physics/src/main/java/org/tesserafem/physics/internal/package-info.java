/**
 * The weak forms of the built-in models. They use only the public API. Not part of it themselves.
 */
@NullMarked
package org.tesserafem.physics.internal;

import org.jspecify.annotations.NullMarked;

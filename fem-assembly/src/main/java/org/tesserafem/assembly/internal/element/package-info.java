/**
 * The built-in elements, and what the framework derives from any element. Not part of the public
 * API.
 */
@NullMarked
package org.tesserafem.assembly.internal.element;

import org.jspecify.annotations.NullMarked;

/** The expression language of case files. Not part of the public API. */
@NullMarked
package org.tesserafem.assembly.internal.expression;

import org.jspecify.annotations.NullMarked;

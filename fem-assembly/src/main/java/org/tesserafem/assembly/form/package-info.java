/**
 * What a physics module is written against: it declares fields and parameters, and gives the terms
 * of its weak form at a point. Only Physics, Value and the functional interfaces are for users to
 * implement; the other interfaces may gain methods.
 */
@NullMarked
package org.tesserafem.assembly.form;

import org.jspecify.annotations.NullMarked;

/** Block preconditioners for systems of several fields, saddle points among them. */
@NullMarked
package org.tesserafem.krylov.internal.split;

import org.jspecify.annotations.NullMarked;

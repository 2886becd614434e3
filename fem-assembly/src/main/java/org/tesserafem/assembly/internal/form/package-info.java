/** What a physics declared, and what the user set for it. Not part of the public API. */
@NullMarked
package org.tesserafem.assembly.internal.form;

import org.jspecify.annotations.NullMarked;

/** Reads a case file into a problem. Each table has a reader of its own. */
@NullMarked
package org.tesserafem.cli.internal.casefile;

import org.jspecify.annotations.NullMarked;

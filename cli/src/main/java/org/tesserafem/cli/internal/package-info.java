/**
 * The {@code tessera} program. Its promises are the command line and the files, not these classes.
 */
@NullMarked
package org.tesserafem.cli.internal;

import org.jspecify.annotations.NullMarked;

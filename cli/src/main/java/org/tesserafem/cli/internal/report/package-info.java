/** Writes {@code report.html}: the results as data, and the scripts that show them, in one file. */
@NullMarked
package org.tesserafem.cli.internal.report;

import org.jspecify.annotations.NullMarked;

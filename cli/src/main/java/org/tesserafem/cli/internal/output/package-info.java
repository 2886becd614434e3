/** What the commands write: folders, summaries, tables and progress. */
@NullMarked
package org.tesserafem.cli.internal.output;

import org.jspecify.annotations.NullMarked;

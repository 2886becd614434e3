/** The commands, their options and their exit statuses. */
@NullMarked
package org.tesserafem.cli.internal.command;

import org.jspecify.annotations.NullMarked;

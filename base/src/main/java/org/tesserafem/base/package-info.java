/**
 * The errors that Tessera reports. Each message is written for the user: what, where, and the cure.
 */
@NullMarked
package org.tesserafem.base;

import org.jspecify.annotations.NullMarked;

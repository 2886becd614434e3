/** How iterations and traffic grow with the count of subdomains, and a model of a large cluster. */
@NullMarked
package org.tesserafem.examples.internal.scaling;

import org.jspecify.annotations.NullMarked;

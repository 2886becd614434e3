/** The additive subdomain-by-subdomain preconditioner of Papadrakakis and Bitzarakis. */
@NullMarked
package org.tesserafem.krylov.internal.sbs;

import org.jspecify.annotations.NullMarked;

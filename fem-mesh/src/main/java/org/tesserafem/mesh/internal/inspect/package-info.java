/** What there is to say about a mesh: its measure, its quality, and whether it hangs together. */
@NullMarked
package org.tesserafem.mesh.internal.inspect;

import org.jspecify.annotations.NullMarked;

package org.tesserafem.assembly.element;

import java.util.Optional;
import org.tesserafem.mesh.CellShape;

/**
 * A family of finite elements. It interpolates fields; the mesh interpolates the geometry.
 *
 * <p>To make an element known by name, list its class in {@code
 * META-INF/services/org.tesserafem.assembly.element.Element}.
 */
public interface Element {
  /** Returns the name that case files use. */
  String name();

  /** Returns the basis on a reference cell, or nothing if the family has none for that shape. */
  Optional<Basis> on(CellShape shape);
}

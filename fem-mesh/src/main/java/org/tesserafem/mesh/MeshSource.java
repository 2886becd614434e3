package org.tesserafem.mesh;

/**
 * A mesh, or a recipe from which each subdomain can generate its own piece. Tessera makes all
 * instances; do not implement this interface.
 */
public interface MeshSource {
  /** Returns the whole mesh, building it if need be. */
  Mesh mesh();
}

package org.tesserafem.krylov.internal.mic0;

import org.tesserafem.base.InputException;

/** Why MIC(0) cannot serve a problem, and what can. */
final class Refusals {
  private Refusals() {}

  static InputException of(String reason) {
    return new InputException(
        "the preconditioner mic0 " + reason + "; otherwise use preconditioner = \"amg\"");
  }

  static InputException unstructured() {
    return of(
        "needs a structured mesh, whose cells form the rows and columns of one grid or one ring,"
            + " with four at each inner vertex and no slit, and this mesh is not one. Generate a"
            + " rectangle or a ring, or recombine transfinite surfaces in Gmsh");
  }
}

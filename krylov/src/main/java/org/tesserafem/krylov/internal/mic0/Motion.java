package org.tesserafem.krylov.internal.mic0;

/** A motion of the integer lattice: quarter turns anticlockwise about the origin, then a shift. */
record Motion(int turns, int shiftX, int shiftY) {
  static final Motion NONE = new Motion(0, 0, 0);

  /** Returns the motion with those turns that takes one point to another. */
  static Motion taking(int turns, int fromX, int fromY, int toX, int toY) {
    Motion turn = new Motion(turns & 3, 0, 0);
    return new Motion(turns & 3, toX - turn.x(fromX, fromY), toY - turn.y(fromX, fromY));
  }

  int x(int x, int y) {
    return shiftX + (turns == 0 ? x : turns == 1 ? -y : turns == 2 ? -x : y);
  }

  int y(int x, int y) {
    return shiftY + (turns == 0 ? y : turns == 1 ? x : turns == 2 ? -y : -x);
  }

  Motion after(Motion first) {
    return new Motion(
        (turns + first.turns) & 3, x(first.shiftX, first.shiftY), y(first.shiftX, first.shiftY));
  }

  Motion inverse() {
    return taking(-turns, shiftX, shiftY, 0, 0);
  }
}

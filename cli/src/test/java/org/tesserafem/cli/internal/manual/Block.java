package org.tesserafem.cli.internal.manual;

/**
 * A fenced block of the manual.
 *
 * @param place its page and line
 * @param marker what the HTML comment above it says, or nothing
 */
record Block(String place, String language, String marker, String text) {
  /** Returns what follows the marker's colon, or nothing if it is of another kind. */
  String marked(String kind) {
    return marker.startsWith(kind + ":") ? marker.substring(kind.length() + 1).strip() : "";
  }
}

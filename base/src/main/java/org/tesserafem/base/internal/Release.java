package org.tesserafem.base.internal;

/** Names this release, as a manifest cannot once a user has repacked the jars. */
public final class Release {
  public static final String VERSION = "0.1.0";

  private Release() {}
}

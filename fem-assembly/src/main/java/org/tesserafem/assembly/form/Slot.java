package org.tesserafem.assembly.form;

/** A value or a derivative of one component of a {@link Field}. */
public interface Slot {}

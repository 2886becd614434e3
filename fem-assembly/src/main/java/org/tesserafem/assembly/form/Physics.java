package org.tesserafem.assembly.form;

/**
 * A model, as a weak form. It knows nothing of cells, subdomains or solvers.
 *
 * <p>To make a model known by name, list its class in {@code
 * META-INF/services/org.tesserafem.assembly.form.Physics}.
 */
public interface Physics {
  /** Returns the name that case files use. */
  String name();

  /**
   * Declares the fields, the parameters and the integrals. It is called anew for each subdomain, so
   * the integrands of one call may share scratch arrays.
   */
  void define(WeakForm form);
}

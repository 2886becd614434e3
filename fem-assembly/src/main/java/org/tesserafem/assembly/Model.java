package org.tesserafem.assembly;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tesserafem.assembly.form.Physics;
import org.tesserafem.base.internal.Services;

/**
 * A physics with the user's choices, and the parameters that hold in every region that does not set
 * its own.
 *
 * @param <M> the subclass, so that calls chain
 */
public abstract class Model<M extends Model<M>> extends Settings<M> {
  private final Physics physics;
  private final Map<String, String> choices = new LinkedHashMap<>();

  protected Model(Physics physics) {
    this.physics = physics;
  }

  /** Returns a model of any physics, whose parameters are then set by key. */
  public static Model<?> of(Physics physics) {
    return new Generic(physics);
  }

  /** Returns a model of the physics that is registered under a name. */
  public static Model<?> named(String name) {
    return of(Services.named(Physics.class, Physics::name, "model", name));
  }

  /** Makes one of the choices that the physics offers, such as {@code plane}. */
  public final M choose(String key, String choice) {
    choices.put(key, choice);
    return self();
  }

  public final Physics physics() {
    return physics;
  }

  public final Map<String, String> choices() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(choices));
  }

  private static final class Generic extends Model<Generic> {
    Generic(Physics physics) {
      super(physics);
    }

    @Override
    protected Generic self() {
      return this;
    }
  }
}

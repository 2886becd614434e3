package org.tesserafem.simulation.internal.spec;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesserafem.assembly.form.Physics;

/**
 * A physics with the user's choices for it.
 *
 * @param element null for the mesh's own
 * @param origin where the model was named, for messages
 */
public record ModelSpec(
    Physics physics, Map<String, Choice> choices, @Nullable Choice element, String origin) {}

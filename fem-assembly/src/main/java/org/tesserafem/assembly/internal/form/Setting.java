package org.tesserafem.assembly.internal.form;

import java.util.List;
import org.tesserafem.assembly.form.Value;

/**
 * What the user gave under one key.
 *
 * @param origin where, for messages: a file and line, or a phrase such as "region 2"
 */
public record Setting(List<Value> values, String origin) {}

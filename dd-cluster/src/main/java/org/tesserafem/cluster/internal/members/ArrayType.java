package org.tesserafem.cluster.internal.members;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.List;

/** The arrays that a message may carry, and how a run of their entries goes into bytes. */
enum ArrayType {
  BYTES(byte.class, Byte.BYTES),
  INTS(int.class, Integer.BYTES),
  LONGS(long.class, Long.BYTES),
  FLOATS(float.class, Float.BYTES),
  DOUBLES(double.class, Double.BYTES);

  static final List<ArrayType> ALL = List.of(values());

  private final Class<?> entry;
  final int width;

  ArrayType(Class<?> entry, int width) {
    this.entry = entry;
    this.width = width;
  }

  static ArrayType of(Object array) {
    for (ArrayType type : ALL) {
      if (array.getClass().getComponentType() == type.entry) {
        return type;
      }
    }
    throw new IllegalArgumentException("a message cannot be a " + array.getClass().getTypeName());
  }

  Object allocate(int length) {
    return Array.newInstance(entry, length);
  }

  void write(Object array, int first, int count, ByteBuffer to) {
    switch (this) {
      case BYTES -> to.put((byte[]) array, first, count);
      case INTS -> to.asIntBuffer().put((int[]) array, first, count);
      case LONGS -> to.asLongBuffer().put((long[]) array, first, count);
      case FLOATS -> to.asFloatBuffer().put((float[]) array, first, count);
      case DOUBLES -> to.asDoubleBuffer().put((double[]) array, first, count);
    }
  }

  void read(ByteBuffer from, Object array, int first, int count) {
    switch (this) {
      case BYTES -> from.get((byte[]) array, first, count);
      case INTS -> from.asIntBuffer().get((int[]) array, first, count);
      case LONGS -> from.asLongBuffer().get((long[]) array, first, count);
      case FLOATS -> from.asFloatBuffer().get((float[]) array, first, count);
      case DOUBLES -> from.asDoubleBuffer().get((double[]) array, first, count);
    }
  }
}

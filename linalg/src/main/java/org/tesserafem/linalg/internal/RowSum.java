package org.tesserafem.linalg.internal;

/** One sparse row of blocks that is being summed: the workspace of a sparse matrix product. */
public abstract sealed class RowSum permits ScalarRowSum, BlockRowSum {
  int[] columns = new int[256];
  int count;

  /** Returns an empty row for blocks of that shape, in columns below {@code columnCount}. */
  public static RowSum of(int height, int width, int columnCount) {
    return height * width == 1
        ? new ScalarRowSum(columnCount)
        : new BlockRowSum(height, width, columnCount);
  }

  /** Returns an empty row of square blocks that can take this one's products. */
  public abstract RowSum forProducts(int columnCount);

  /** Adds one row of a matrix with blocks of this row's shape. */
  public abstract void add(BlockRows matrix, int row);

  /** Adds one row of the product {@code left right}. */
  public abstract void addProduct(FloatRows left, int row, BlockRows right);

  /** Adds the product {@code left right}, and empties {@code left}, which this row was made for. */
  public abstract void addProduct(RowSum left, BlockRows right);

  /** Appends this row to a matrix with its columns ascending, and empties it. */
  public abstract void moveTo(RowBuilder matrix);

  /** Shell's sort, as rows are short and a small method is soon compiled. */
  final void sortColumns() {
    for (int gap = count > 40 ? 13 : 1; gap > 0; gap /= 3) {
      for (int i = gap; i < count; i++) {
        insert(columns, i, gap);
      }
    }
  }

  private static void insert(int[] items, int from, int gap) {
    int item = items[from];
    int at = from;
    while (at >= gap && items[at - gap] > item) {
      items[at] = items[at - gap];
      at -= gap;
    }
    items[at] = item;
  }
}

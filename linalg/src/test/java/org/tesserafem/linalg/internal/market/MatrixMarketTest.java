package org.tesserafem.linalg.internal.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesserafem.base.InputException;
import org.tesserafem.linalg.internal.BlockMatrix;

class MatrixMarketTest {
  private final Path file = Files.createTempFile("matrix", ".mtx");

  MatrixMarketTest() throws IOException {}

  @AfterEach
  @AfterProperty
  void deleteFile() throws IOException {
    Files.delete(file);
  }

  /** Writes the text after the banner's first two words; a slash stands for a line end. */
  private Path write(String text) throws IOException {
    return Files.writeString(file, "%%MatrixMarket matrix " + text.replace('/', '\n'));
  }

  private static double[][] dense(BlockMatrix matrix) {
    double[][] dense = new double[matrix.rowCount()][matrix.columnCount()];
    for (int row = 0; row < dense.length; row++) {
      int from = matrix.rowStart()[row];
      int to = matrix.rowStart()[row + 1];
      assertThat(Arrays.copyOfRange(matrix.columns(), from, to)).isSorted().doesNotHaveDuplicates();
      for (int k = from; k < to; k++) {
        dense[row][matrix.columns()[k]] = matrix.values()[k];
      }
    }
    return dense;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          array real general/2 2/1/2/3/4                                  | 1 |  3 | 2 | 4
          array integer symmetric/2 2/1/2/4/                              | 1 |  2 | 2 | 4
          array real skew-symmetric/2 2/2                                 | 0 | -2 | 2 | 0
          coordinate real skew-symmetric/2 2 1/2 1 2                      | 0 | -2 | 2 | 0
          coordinate real skew-symmetric/2 2 2/1 2 2/1 1 0                | 0 |  2 | -2 | 0
          coordinate real symmetric/2 2 2/1 2 5/2 2 1                     | 0 |  5 | 5 | 1
          Coordinate REAL General/%c// 2 2 3 /  1 1 1D1/%c/2 2 .5/1 1 -3// | 7 |  0 | 0 | 0.5
          """)
  void readsEachForm(String text, double a, double b, double c, double d) throws IOException {
    assertThat(dense(MatrixMarket.readMatrix(write(text))))
        .isEqualTo(new double[][] {{a, b}, {c, d}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          coordinate pattern general/1 1 1/1 1                   | line 1: a 'pattern' file
          coordinate complex general/1 1 1/1 1 1 0               | line 1: 'complex'
          coordinate real hermitian/1 1 1/1 1 1                  | line 1: 'hermitian'
          coordinate real/1 1 1/1 1 1                            | line 1: expected 'general'
          sparse real general/1 1 1/1 1 1                        | found 'sparse'
          coordinate real general/%c                             | truncated
          coordinate real general/2 3 1/1 1 1                    | line 2: the matrix has the size 2 by 3
          coordinate real symmetric/2 3 1/1 1 1                  | line 2: a matrix of 2 by 3
          coordinate real general/2 2 3/1 1 1/2 2 1              | after 2 of the 3 entries that line 2
          coordinate real general/1 1 1/1 1 1/1 1 1              | line 4: the file goes on
          coordinate real general/2 2 2/0 1 1/2 2 1              | line 3: expected a row index from 1 to 2
          coordinate real general/2 2 2/1 1 1/2 3 1              | line 4: expected a column index
          coordinate real general/1 1 1/1 1 1 0                  | line 3: expected the line to end
          coordinate real general/1 1 1/1 1/1                    | line 3: expected a value
          coordinate real general/1 1 1/1 1 NaN                  | not a finite number
          coordinate real general/1 1 2/1 1 1e308/1 1 1e308      | row 1 overflows
          coordinate real symmetric/2 2 2/2 1 1/1 2 1            | line 4: the banner promises one triangle
          coordinate real skew-symmetric/1 1 1/1 1 1             | line 3: a skew-symmetric matrix has zeros
          coordinate real general/2000000000 2000000000 1/1 1 1  | singular: row 2 of 2000000000
          coordinate real general/9 9 2000000000/1 1 1           | after 1 of the 2000000000
          array real general/2000000000 2000000000/1             | after 1 of the 4000000000000000000
          array real general/2 2/1 2/3 4                         | line 3: expected the line to end
          """)
  void refusesByName(String text, String message) throws IOException {
    Path path = write(text);
    assertThatThrownBy(() -> MatrixMarket.readMatrix(path))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(path.toString())
        .hasMessageContaining(message);
  }

  @Property(seed = "1")
  void sumsAndMirrorsRandomEntries(@ForAll long seed, @ForAll boolean gzip) throws IOException {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(12);
    int sign = random.nextInt(3) - 1;
    int count = n + random.nextInt(1500);
    String end = random.nextBoolean() ? "\n" : " \r\n\r\n";
    StringBuilder text = new StringBuilder("%%MatrixMarket matrix coordinate real ");
    text.append(List.of("skew-symmetric", "general", "symmetric").get(sign + 1)).append(end);
    text.append(n + " " + n + "\t" + count + end);
    double[][] expected = new double[n][n];
    for (int k = 0; k < count; k++) {
      int i = sign < 0 ? 1 + random.nextInt(n - 1) : random.nextInt(n);
      int j = random.nextInt(sign == 0 ? n : sign < 0 ? i : i + 1);
      double value = random.nextGaussian();
      text.append(" " + (i + 1) + " " + (j + 1) + " " + value + end);
      expected[i][j] += value;
      expected[j][i] += i == j ? 0 : sign * value;
    }
    try (OutputStream plain = Files.newOutputStream(file);
        OutputStream out = gzip ? new GZIPOutputStream(plain) : plain) {
      out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
    }
    assertThat(dense(MatrixMarket.readMatrix(file))).isEqualTo(expected);
  }

  @Property(seed = "2", tries = 300)
  void damagedFileIsReadOrRefused(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder("coordinate real symmetric/3 3 4/1 1 2.5/2 1 -1e0/2 2 2/3 3 7/");
    for (int edit = random.nextInt(3); edit >= 0; edit--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), "" + "0129 /%-.e".charAt(random.nextInt(10)));
    }
    try {
      assertThat(dense(MatrixMarket.readMatrix(write(text.toString())))).isNotEmpty();
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith(file.toString());
    }
  }

  @Test
  void readsRightHandSides() throws IOException {
    for (String text :
        List.of(
            "array real general/3 1/1/0/5",
            "array integer general/1 3/1/0/5",
            "coordinate real general/3 1 3/3 1 2/1 1 1/3 1 3")) {
      assertThat(MatrixMarket.readVector(write(text), 3)).containsExactly(1, 0, 5);
    }
    for (String sizes : List.of("2 1", "3 2", "3 3")) {
      Path path = write("array real general/" + sizes + "/1/2");
      assertThatThrownBy(() -> MatrixMarket.readVector(path, 3))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("line 2: the right-hand side has the size");
    }
  }

  @Property(seed = "3", tries = 30)
  void vectorKeepsEveryBit(@ForAll long seed) {
    double[] vector =
        new Random(seed)
            .longs(500)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray();
    System.arraycopy(
        new double[] {-0.0, Double.MIN_VALUE, Double.MAX_VALUE, 2e23}, 0, vector, 0, 4);
    MatrixMarket.writeVector(file, vector);
    assertThat(MatrixMarket.readVector(file, vector.length)).isEqualTo(vector);
  }

  @Test
  void failedWriteLeavesTheOldFile() {
    MatrixMarket.writeVector(file, new double[] {1.5});
    assertThatThrownBy(() -> MatrixMarket.writeVector(file, new double[] {Double.NaN}))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(file).hasContent("%%MatrixMarket matrix array real general\n1 1\n1.5\n");
  }
}

package org.tesserafem.base.internal;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.tesserafem.base.InputException;

/** The one place that opens and decodes input files. */
public final class InputFile {
  private static final int BUFFER = 1 << 16;

  private InputFile() {}

  /**
   * Returns a small text file's content, with every line end turned into a line feed.
   *
   * @param maxBytes the size, after unpacking, past which the file is refused
   */
  public static String readText(Path path, int maxBytes) {
    try (InputStream in = open(path)) {
      byte[] bytes = in.readNBytes(maxBytes);
      if (in.read() >= 0) {
        throw new InputException(
            path + " is larger than the limit of " + maxBytes + " bytes; is it the right file?");
      }
      String text = decodeLines(bytes);
      if (text.indexOf('\0') >= 0) {
        throw new InputException(path + " holds binary data, not text; is it the right file?");
      }
      return text.replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException e) {
      throw failure(path.toString(), e);
    }
  }

  /** Opens a file as bytes in which ASCII stands for itself: unpacked, narrowed and unmarked. */
  static InputStream open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new InputException("cannot read " + path + ": it is a folder; name a file in it");
    }
    InputStream in = new BufferedInputStream(new Unsized(Files.newInputStream(path)));
    try {
      if (head(in) >>> 16 == 0x1f8b) {
        in = new BufferedInputStream(new Unpacked(in, path));
      }
      int head = head(in);
      if (head == 0x504b0304) {
        throw new InputException(path + " is a zip archive; unpack it first");
      }
      Charset wide = wideEncoding(head);
      if (wide != null) {
        in = new BufferedInputStream(new Utf8Stream(new InputStreamReader(in, wide)));
      }
      while (head(in) >>> 8 == 0xefbbbf) {
        in.skipNBytes(3);
      }
      return in;
    } catch (IOException | InputException e) {
      in.close();
      throw e;
    }
  }

  /** A line that was pasted from a file in another encoding must not spoil the others. */
  private static String decodeLines(byte[] bytes) {
    StringBuilder text = new StringBuilder(bytes.length);
    for (int start = 0, end = 1; end <= bytes.length; end++) {
      if (end == bytes.length || bytes[end - 1] == '\n' || bytes[end - 1] == '\r') {
        text.append(decode(bytes, start, end));
        start = end;
      }
    }
    return text.toString();
  }

  /** Decodes UTF-8, or Windows' Western code page if the bytes are not valid UTF-8. */
  static String decode(byte[] bytes, int from, int to) {
    try {
      ByteBuffer range = ByteBuffer.wrap(bytes, from, to - from);
      return Names.composed(StandardCharsets.UTF_8.newDecoder().decode(range).toString());
    } catch (CharacterCodingException e) {
      String lenient = new String(bytes, from, to - from, StandardCharsets.UTF_8);
      // Accents that are mostly valid UTF-8 are that, with a stray byte among them.
      int votes = lenient.chars().map(c -> c == '\ufffd' ? -1 : c > 0x7f ? 1 : 0).sum();
      return votes > 0
          ? Names.composed(lenient)
          : new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }
  }

  static InputException failure(String file, IOException e) {
    String cause = e.getMessage();
    if (e instanceof NoSuchFileException) {
      cause = "there is no such file; check the path";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (e instanceof EOFException || e instanceof ZipException) {
      cause = "its gzip data is truncated or damaged; copy or compress the file again";
    }
    return new InputException("cannot read " + file + ": " + cause, e);
  }

  /** Returns the next four bytes, the first one highest, padded with blanks, and puts them back. */
  private static int head(InputStream in) throws IOException {
    in.mark(Integer.BYTES);
    int head = 0;
    for (int i = 0; i < Integer.BYTES; i++) {
      int next = in.read();
      head = head << 8 | (next < 0 ? ' ' : next);
    }
    in.reset();
    return head;
  }

  /** Knows UTF-16 and UTF-32 by their mark, or UTF-16 by the zeros between ASCII characters. */
  private static @Nullable Charset wideEncoding(int head) {
    if (head == 0xfffe0000 || head == 0x0000feff) {
      return Charset.forName("UTF-32");
    }
    if (head >>> 16 == 0xfffe || (head != 0 && (head & 0x80ff80ff) == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (head >>> 16 == 0xfeff || (head != 0 && (head & 0xff80ff80) == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  /**
   * Always offers more. Asking a pipe's channel what is left fails, and gzip stops after its first
   * member unless more is on offer.
   */
  private static final class Unsized extends FilterInputStream {
    Unsized(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }

  /** Gzip data, which is refused if it swells as no mesh or matrix does. */
  private static final class Unpacked extends GZIPInputStream {
    private static final long ALWAYS_ALLOWED = 32 << 20;
    private static final int MAX_RATIO = 200;

    private final Path path;
    private long packed;
    private long unpacked;

    Unpacked(InputStream in, Path path) throws IOException {
      super(in, BUFFER);
      this.path = path;
    }

    @Override
    protected void fill() throws IOException {
      super.fill();
      packed += len;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = super.read(target, offset, length);
      unpacked += Math.max(0, count);
      if (unpacked > ALWAYS_ALLOWED && unpacked > MAX_RATIO * packed) {
        throw new InputException(
            path
                + " unpacks to over "
                + MAX_RATIO
                + " times its size, which is the limit; if it is the right file, unpack it first");
      }
      return count;
    }
  }

  /** A reader's characters as UTF-8. */
  private static final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final CharsetEncoder encoder =
        StandardCharsets.UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER);
    private final ByteBuffer bytes = ByteBuffer.allocate(3 * BUFFER).flip();

    Utf8Stream(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      return fill() ? bytes.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (!fill()) {
        return -1;
      }
      int count = Math.min(length, bytes.remaining());
      bytes.get(target, offset, count);
      return count;
    }

    private boolean fill() throws IOException {
      while (!bytes.hasRemaining()) {
        if (reader.read(chars) < 0) {
          return false;
        }
        encoder.encode(chars.flip(), bytes.clear(), false);
        chars.compact();
        bytes.flip();
      }
      return true;
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }
}

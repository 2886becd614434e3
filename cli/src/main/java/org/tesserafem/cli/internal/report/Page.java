package org.tesserafem.cli.internal.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.tesserafem.base.internal.AtomicFile;
import org.tesserafem.cli.internal.output.Json;

/** One HTML file that holds its data, its styles, its scripts and their libraries. */
final class Page {
  private static final String THREE = "/META-INF/resources/webjars/three/0.181.1/";
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final List<String> STYLES = List.of("page", "viewer", "figures", "print");
  private static final List<String> TEXT =
      List.of("main", "dom", "numbers", "chart", "run", "results", "solver", "study", "colours");
  private static final List<String> VIEWER =
      List.of("viewer", "controls", "legend", "model", "surface", "stage", "painters");

  /** The policy lets nothing be fetched, whatever the page holds. */
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'unsafe-inline' data:; style-src 'unsafe-inline'; img-src data:">
      <link rel="icon" href="data:,">
      """;

  /** All that comes before the data, which is known last. */
  private final ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 16);

  /**
   * Prepares the page.
   *
   * @param arrays the bytes that the picture in the data points into; empty if there is none
   */
  Page(String title, byte[] arrays) {
    text(HEAD + "<title>" + title.replace("&", "&amp;").replace("<", "&lt;") + "</title>\n");
    text("<style>\n");
    resource(UPLOT + "dist/uPlot.min.css");
    for (String style : STYLES) {
      resource(style + ".css");
    }
    text("</style>\n</head>\n<body>\n<main></main>\n");
    text("<noscript>This report needs JavaScript. Its figures are also in the files beside it.");
    text("</noscript>\n");
    licence("uPlot", UPLOT);
    script("", UPLOT + "dist/uPlot.iife.min.js");
    for (String name : TEXT) {
      module("./" + name + ".js", name + ".js");
    }
    if (arrays.length > 0) {
      text("<script type=\"text/plain\" id=\"arrays\">");
      out.writeBytes(Base64.getEncoder().encode(arrays));
      text("</script>\n");
      licence("three.js", THREE);
      module("three", THREE + "build/three.module.min.js");
      module("./three.core.min.js", THREE + "build/three.core.min.js");
      module("orbit-controls", THREE + "examples/jsm/controls/OrbitControls.js");
      for (String name : VIEWER) {
        module("./" + name + ".js", name + ".js");
      }
    }
    script("", "loader.js");
  }

  void write(Path file, Map<String, ?> data) {
    // In JSON a < can stand only within text, where its escape means the same and ends no element.
    String json = Json.of(data).replace("<", "\\u003c");
    String rest =
        "<script type=\"application/json\" id=\"data\">" + json + "</script>\n</body>\n</html>\n";
    AtomicFile.write(
        file,
        stream -> {
          out.writeTo(stream);
          stream.write(rest.getBytes(StandardCharsets.UTF_8));
        });
  }

  private void licence(String library, String folder) {
    text("<!-- " + library + "\n\n");
    resource(folder + "LICENSE");
    text("-->\n");
  }

  private void module(String specifier, String resource) {
    script(" type=\"text/plain\" data-module=\"" + specifier + "\"", resource);
  }

  private void script(String attributes, String resource) {
    text("<script" + attributes + ">\n");
    resource(resource);
    text("</script>\n");
  }

  private void text(String text) {
    out.writeBytes(text.getBytes(StandardCharsets.UTF_8));
  }

  private void resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the build left out " + name);
      }
      in.transferTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.tesserafem.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Opens a report in headless Chromium, off the network, and runs a script on it. */
final class Browser {
  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--no-first-run",
          "--disable-quic",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--host-resolver-rules=MAP * ~NOTFOUND",
          "--use-angle=swiftshader",
          "--enable-unsafe-swiftshader",
          "--window-size=1000,700",
          "--virtual-time-budget=10000",
          "--dump-dom");

  /** What a script may call, and the code that leaves its answer and any errors in the page. */
  private static final String HARNESS =
      """
      <script>
      const errors = [];
      addEventListener('error', (event) => errors.push(event.message));
      console.error = (...words) => errors.push(words.join(' '));
      document.addEventListener('securitypolicyviolation', (event) => errors.push(event.blockedURI));
      const one = (selector) => document.querySelector(selector);
      const text = (selector) => one(selector).textContent;
      function set(id, value) {
        one('#' + id).value = value;
        for (const kind of ['input', 'change']) one('#' + id).dispatchEvent(new Event(kind));
      }
      function press(label) {
        [...document.querySelectorAll('button')].find((b) => b.textContent === label).click();
      }
      function readMiddle() {
        const { x, y, width, height } = one('.stage canvas').getBoundingClientRect();
        const place = { clientX: x + width / 2, clientY: y + height / 2 };
        one('.stage canvas').dispatchEvent(new PointerEvent('pointermove', place));
        return text('.readout').replaceAll('−', '-').match(/-?[\\d.]+(e-?\\d+)?/g).map(Number);
      }
      function middleColour() {
        const canvas = one('.stage canvas');
        const pen = document.createElement('canvas').getContext('2d');
        pen.drawImage(canvas, -(canvas.width >> 1), -(canvas.height >> 1));
        return [...pen.getImageData(0, 0, 1, 1).data];
      }
      document.addEventListener('shown', () => {
        let answer = {};
        try {
          answer = ask();
        } catch (error) {
          errors.push(String(error));
        }
        const json = JSON.stringify({ ...answer, errors, page: text('main') });
        document.body.dataset.answer = btoa(String.fromCharCode(...new TextEncoder().encode(json)));
      });
      """;

  private Browser() {}

  /** Returns the object that the script returns, with the page's text under "page". */
  static JsonTree ask(Path folder, String script, String... flags)
      throws IOException, InterruptedException {
    String page = Files.readString(folder.resolve("out/report.html"));
    String harness = HARNESS + "function ask() {" + script + "}</script></head>";
    Path copy = Files.writeString(folder.resolve("asked.html"), page.replace("</head>", harness));
    List<String> command = new ArrayList<>(List.of(System.getProperty("chromium", "chromium")));
    command.addAll(FLAGS);
    command.addAll(List.of(flags));
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium does not start as root with its sandbox on.
      command.add("--no-sandbox");
    }
    command.add("--user-data-dir=" + folder.resolve("profile"));
    command.add(copy.toUri().toString());
    Path dump = folder.resolve("dump.html");
    Path log = folder.resolve("chromium.log");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dump.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(browser.waitFor(100, TimeUnit.SECONDS)).as("Chromium has ended").isTrue();
    } finally {
      browser.descendants().forEach(ProcessHandle::destroyForcibly);
      browser.destroyForcibly();
    }
    String[] parts = Files.readString(dump).split("data-answer=\"", 2);
    assertThat(parts.length).as(Files.readString(log)).isEqualTo(2);
    byte[] json = Base64.getDecoder().decode(parts[1].substring(0, parts[1].indexOf('"')));
    JsonTree answer = JsonTree.parse(new String(json, StandardCharsets.UTF_8));
    assertThat(answer.text("/errors/0")).isNull();
    assertThat(answer.text("/page")).doesNotContain("browser could not", "undefined", "NaN");
    return answer;
  }
}

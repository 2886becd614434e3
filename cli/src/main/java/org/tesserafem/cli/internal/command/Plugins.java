package org.tesserafem.cli.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.tesserafem.base.InputException;

/** Shows plug-ins to the service loader. */
final class Plugins {
  private Plugins() {}

  /** Runs a task whose thread, and those that it starts, see the jars or folders of classes. */
  static void with(List<Path> paths, Runnable task) {
    if (paths.isEmpty()) {
      task.run();
      return;
    }
    URL[] urls = paths.stream().map(Plugins::checked).toArray(URL[]::new);
    Thread thread = Thread.currentThread();
    ClassLoader previous = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(urls, previous)) {
      thread.setContextClassLoader(loader);
      task.run();
    } catch (NoClassDefFoundError | ClassFormatError | IncompatibleClassChangeError e) {
      throw new InputException(
          "a plug-in cannot be loaded: "
              + e
              + "; build it for this Tessera and this Java, and pass its libraries with --plugins"
              + " too",
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      thread.setContextClassLoader(previous);
    }
  }

  /** A class loader would pass over a missing or broken jar in silence. */
  private static URL checked(Path path) {
    if (!Files.exists(path)) {
      throw new InputException("there is no plug-in " + path + "; check the path");
    }
    try {
      if (!Files.isDirectory(path)) {
        new JarFile(path.toFile()).close();
      }
      return path.toUri().toURL();
    } catch (IOException e) {
      throw new InputException(
          "the plug-in " + path + " is not a readable jar: " + e.getMessage(), e);
    }
  }
}

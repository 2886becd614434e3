package org.tesserafem.mesh.source;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The arrays of a VTU file, with its header read by an XML parser. */
final class VtuContent {
  private final Map<String, Element> arrays = new HashMap<>();
  private final ByteBuffer data;

  VtuContent(byte[] file) {
    String text = new String(file, StandardCharsets.ISO_8859_1);
    int end = text.indexOf("<AppendedData");
    int start = text.indexOf('_', end) + 1;
    data = ByteBuffer.wrap(file, start, file.length - start).slice().order(ByteOrder.LITTLE_ENDIAN);
    byte[] header = (text.substring(0, end) + "</VTKFile>").getBytes(StandardCharsets.ISO_8859_1);
    try {
      NodeList found =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(header))
              .getElementsByTagName("DataArray");
      for (int i = 0; i < found.getLength(); i++) {
        Element array = (Element) found.item(i);
        arrays.put(array.getAttribute("Name"), array);
      }
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  String attribute(String array, String name) {
    return arrays.get(array).getAttribute(name);
  }

  double[] values(String array) {
    data.position(Integer.parseInt(attribute(array, "offset")));
    long end = data.getLong() + data.position();
    List<Double> values = new ArrayList<>();
    while (data.position() < end) {
      values.add(
          switch (attribute(array, "type")) {
            case "Float64" -> data.getDouble();
            case "Int64" -> (double) data.getLong();
            case "Int32" -> (double) data.getInt();
            default -> (double) data.get();
          });
    }
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}

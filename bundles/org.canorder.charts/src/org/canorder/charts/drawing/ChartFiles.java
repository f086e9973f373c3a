package org.canorder.charts.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Charts as files, with their titles. */
public final class ChartFiles {
  private static final int PIXELS_A_POINT = 2;
  private static final int SVG_DECIMALS = 3;
  private static final String SVG_NAMESPACE = "http://www.w3.org/2000/svg";

  private ChartFiles() {}

  /** The content of a PNG file, fine enough to print. */
  public static byte[] png(Drawing drawing) throws IOException {
    var content = new ByteArrayOutputStream();
    ImageIO.write(drawing.picture(PIXELS_A_POINT, true).image(), "png", content);
    return content.toByteArray();
  }

  /**
   * An {@code svg} element that refers to nothing outside itself. It can stand in an HTML page, or
   * be saved as UTF-8.
   *
   * @param id a letter, then letters and digits, that no other chart on the page has
   */
  public static String svg(Drawing drawing, String id) {
    if (!id.matches("[A-Za-z][A-Za-z0-9]*")) {
      throw new IllegalArgumentException("'" + id + "' cannot begin the ids of a chart");
    }
    try {
      var text = new StringWriter();
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      // Left to itself, the transformer would choose its method by the root element.
      writer.setOutputProperty(OutputKeys.METHOD, "xml");
      writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      writer.transform(new DOMSource(element(drawing, id)), new StreamResult(text));
      return text.toString();
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("This Java cannot write XML", e);
    }
  }

  private static Element element(Drawing drawing, String id) throws ParserConfigurationException {
    Document document =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(SVG_DECIMALS);
    context.setIDGenerator(
        new SVGIDGenerator() {
          @Override
          public String generateID(String kind) {
            return id + "-" + super.generateID(kind);
          }
        });
    var graphics = new SVGGraphics2D(context, false);
    drawing.draw(graphics, true);
    Element root = graphics.getRoot();
    graphics.dispose();
    // Batik gives its first definitions a fixed id, to which nothing refers.
    ((Element) root.getElementsByTagName("defs").item(0)).removeAttribute("id");
    root.setAttribute("width", Integer.toString(drawing.width()));
    root.setAttribute("height", Integer.toString(drawing.height()));
    root.setAttribute("viewBox", "0 0 " + drawing.width() + " " + drawing.height());
    root.setAttribute("role", "img");
    Element title = document.createElementNS(SVG_NAMESPACE, "title");
    title.setTextContent(Labels.plain(drawing.chart().title()));
    root.insertBefore(title, root.getFirstChild());
    return root;
  }
}

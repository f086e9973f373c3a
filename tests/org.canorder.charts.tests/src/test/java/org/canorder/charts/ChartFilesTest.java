package org.canorder.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.canorder.charts.drawing.ChartFiles;
import org.canorder.charts.drawing.Drawing;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

class ChartFilesTest {
  @Test
  void usersTextStaysTextInWellFormedSvg()
      throws IOException, SAXException, ParserConfigurationException {
    String svg = svg("<b>Şal</b> & ]]>\u0001\"", Locale.UK, "a");
    Document parsed =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertEquals("http://www.w3.org/2000/svg", parsed.getDocumentElement().getNamespaceURI());
    assertEquals(0, parsed.getElementsByTagName("b").getLength());
    assertEquals(
        "<b>Şal</b> & ]]> \"", parsed.getElementsByTagName("title").item(0).getTextContent());
    assertTrue(svg.startsWith("<svg"));
  }

  @Test
  void twoChartsOnAPageShareNoIdAndEachRefersToItsOwn() {
    String first = svg("Cost", Locale.UK, "c1");
    List<String> ids = found(" id=\"([^\"]*)\"", first + svg("Cost", Locale.UK, "c11"));
    assertEquals(Set.copyOf(ids).size(), ids.size());
    List<String> references = found("url\\(#([^)]*)\\)", first);
    assertFalse(references.isEmpty());
    assertTrue(found(" id=\"([^\"]*)\"", first).containsAll(references));
  }

  @Test
  void axesHaveTheSeparatorsOfTheChartsLocale() {
    assertTrue(svg("Cost", Locale.UK, "a").contains(">2,000,000<"));
    assertTrue(svg("Cost", Locale.GERMANY, "a").contains(">2.000.000<"));
  }

  @Test
  void aPngHasTwoPixelsToAPoint() throws IOException {
    byte[] png = ChartFiles.png(Drawing.onPaper(MadeUp.slope("Cost", Locale.UK)));
    assertEquals(1600, ImageIO.read(new ByteArrayInputStream(png)).getWidth());
  }

  private static String svg(String name, Locale locale, String id) {
    return ChartFiles.svg(Drawing.onPaper(MadeUp.slope(name, locale)), id);
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}

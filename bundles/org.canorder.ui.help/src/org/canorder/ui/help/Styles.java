package org.canorder.ui.help;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.canorder.ui.Theme;
import org.canorder.ui.help.content.Line.Role;
import org.canorder.ui.help.content.Manual;
import org.canorder.ui.help.content.Phrase;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Font;

/** The fonts and colours of words. A link's style has its place as data, if that is a page. */
record Styles(Manual manual, Theme theme, ResourceManager resources, Pattern sought) {
  private static final double CODE_TINT = 0.08;
  private static final double HIT_TINT = 0.4;

  /** The styles of phrases that follow one another from an offset, with what is sought marked. */
  List<StyleRange> of(List<Phrase> phrases, Role role, int offset) {
    var hits = new BitSet();
    sought.matcher(Phrase.join(phrases)).results().forEach(hit -> hits.set(hit.start(), hit.end()));
    List<StyleRange> styles = new ArrayList<>();
    int start = 0;
    for (Phrase phrase : phrases) {
      int end = start + phrase.text().length();
      while (start < end) {
        int change = hits.get(start) ? hits.nextClearBit(start) : hits.nextSetBit(start);
        StyleRange style = style(phrase, role, hits.get(start));
        style.start = offset + start;
        style.length = (change < 0 ? end : Math.min(change, end)) - start;
        styles.add(style);
        start += style.length;
      }
    }
    return styles;
  }

  private StyleRange style(Phrase phrase, Role role, boolean hit) {
    var style = new StyleRange();
    style.font = font(phrase, role);
    style.foreground = theme.text();
    if (hit) {
      style.background = theme.tint(theme.caution(), HIT_TINT);
    } else if (phrase.code() && role != Role.CODE) {
      style.background = theme.tint(theme.text(), CODE_TINT);
    }
    if (phrase.link().flatMap(place -> manual.page(place.path())).isPresent()) {
      style.data = phrase.link().get();
      style.foreground = theme.accent();
      style.underline = true;
    }
    return style;
  }

  private Font font(Phrase phrase, Role role) {
    int growth =
        switch (role) {
          case TITLE -> 9;
          case HEADING -> 4;
          case SUBHEADING -> 1;
          case BODY, CODE -> phrase.code() ? -1 : 0;
        };
    FontDescriptor family =
        phrase.code()
            ? JFaceResources.getTextFontDescriptor()
            : JFaceResources.getDefaultFontDescriptor();
    int height = JFaceResources.getDefaultFont().getFontData()[0].getHeight();
    int weight = phrase.bold() || growth > 0 ? SWT.BOLD : SWT.NORMAL;
    return resources.create(
        family.setHeight(height + growth).setStyle(phrase.italic() ? weight | SWT.ITALIC : weight));
  }
}

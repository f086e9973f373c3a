package org.canorder.tables.text;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.Loaded;
import org.canorder.tables.OptionNames;
import org.canorder.tables.UserOption;

/**
 * The Windows code pages that can be told apart. A file does not name its code page, so each is
 * tried: under the right one, every word is spelt with the letters of one of its languages.
 */
enum CodePage {
  WESTERN(1252),
  TURKISH(1254, "çğıİöşüâîû"),
  /** The Western page again, ranked lower because its ð, ý and þ are the Turkish ğ, ı and ş. */
  ICELANDIC(1252, "áðéíóúýþæöø"),
  CENTRAL_EUROPEAN(
      1250, "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"),
  CYRILLIC(1251, "абвгдеёжзийклмнопрстуфхцчшщъыьэюя", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя"),
  GREEK(1253, "αάβγδεέζηήθιίϊΐκλμνξοόπρσςτυύϋΰφχψωώ");

  private static final List<String> WESTERN_ALPHABETS =
      List.of("äöüßé", "àâçéèêëîïôœùûü", "áéíñóúü", "áàâãçéêíóôõú", "àèéìòùíóúïç", "åäöæøé");
  private static final String SIGNS = "€£¥¢°²³µ¼½¾×÷±§©®™–—‘’‚“”„«»‹›…•·´ºª¡¿‰№\u00A0\u00AD";

  /** These signs stand inside a word only when they are really Central European letters. */
  private static final Pattern SIGN_BEFORE_LETTER =
      Pattern.compile("[£¥³¼¾]\\p{L}|\\p{L}[ºª¿]\\p{L}");

  private static final Pattern ONLY_ACCENTED = Pattern.compile("[\\p{L}&&\\P{ASCII}]{4,}");
  private static final Pattern ASCII_LETTER = Pattern.compile("[A-Za-z]");

  private final int number;
  private final List<String> alphabets;

  CodePage(int number, String... alphabets) {
    this.number = number;
    this.alphabets = List.of(alphabets);
  }

  /** The code page for the words of a file that are not plain ASCII. */
  static Loaded<Charset> choose(Path file, List<byte[]> words, OptionNames names)
      throws InputException {
    Map<CodePage, Long> misfits = new EnumMap<>(CodePage.class);
    for (CodePage page : values()) {
      misfits.put(page, words.stream().filter(word -> !page.fits(page.decode(word))).count());
    }
    long fewest = Collections.min(misfits.values());
    if (fewest * 4 > words.size()) {
      throw new InputException(
          file
              + " is not UTF-8, and its encoding cannot be told. Save it as CSV UTF-8, or name the encoding, such as "
              + WESTERN.option(names)
              + ".");
    }
    List<CodePage> fitting =
        misfits.keySet().stream().filter(page -> misfits.get(page) == fewest).toList();
    CodePage best = fitting.get(0);
    for (CodePage rival : fitting) {
      for (byte[] word : words) {
        if (!best.decode(word).equals(rival.decode(word))) {
          return best.against(rival, word, file, words, names);
        }
      }
    }
    return new Loaded<>(best.charset(), List.of());
  }

  private Loaded<Charset> against(
      CodePage rival, byte[] word, Path file, List<byte[]> words, OptionNames names)
      throws InputException {
    boolean likelier =
        this == WESTERN
            || this == TURKISH
                && words.stream().anyMatch(each -> decode(each).matches(".*[şŞğĞİ].*"));
    String mine = Field.quote(decode(word));
    String theirs = Field.quote(rival.decode(word));
    if (!likelier) {
      throw new InputException(
          "%s is not UTF-8, and could be in two code pages. Choose %s if it says %s, or %s if it says %s."
              .formatted(file, option(names), mine, rival.option(names), theirs));
    }
    return new Loaded<>(
        charset(),
        List.of(
            "%s is not UTF-8 and was read as %s. If %s should be %s, choose %s."
                .formatted(file, charset(), mine, theirs, rival.option(names))));
  }

  private String option(OptionNames names) {
    return names.of(UserOption.ENCODING, charset().name());
  }

  private Charset charset() {
    return Charset.forName("windows-" + number);
  }

  private String decode(byte[] word) {
    return new String(word, charset());
  }

  private boolean fits(String word) {
    int[] letters =
        word.chars().filter(letter -> letter > 0x7F && SIGNS.indexOf(letter) < 0).toArray();
    if (this == CYRILLIC || this == GREEK) {
      return letters.length == 0 && WESTERN.fits(word)
          || !ASCII_LETTER.matcher(word).find() && spells(alphabets, letters);
    }
    return !SIGN_BEFORE_LETTER.matcher(word).find()
        && !ONLY_ACCENTED.matcher(word).matches()
        && (spells(alphabets, letters) || spells(WESTERN_ALPHABETS, letters));
  }

  private static boolean spells(List<String> alphabets, int... letters) {
    return alphabets.stream()
        .anyMatch(
            alphabet ->
                Arrays.stream(letters)
                    .allMatch(
                        letter ->
                            alphabet.indexOf(letter) >= 0
                                || alphabet.indexOf(Character.toLowerCase(letter)) >= 0));
  }
}

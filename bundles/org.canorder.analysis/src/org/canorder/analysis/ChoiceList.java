package org.canorder.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Choice;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.tables.Field;
import org.canorder.tables.OptionNames;
import org.canorder.tables.TableKind;

/**
 * The choices that a model holds for one kind of table, each an option with a value as it is typed.
 */
final class ChoiceList {
  private final Model model;
  private final String table;

  ChoiceList(Model model, TableKind kind) {
    this.model = model;
    table = kind.id();
  }

  /** The values of an option, as they stand in the model. */
  List<String> values(String option) {
    return own()
        .filter(choice -> option.equals(choice.getOption()))
        .map(choice -> Objects.toString(choice.getValue(), ""))
        .toList();
  }

  /**
   * The meanings of an option's values.
   *
   * @throws InputException if one has none, as after an edit by hand
   */
  <T> List<T> all(String option, Function<String, Optional<T>> meaning) throws InputException {
    List<T> meant = new ArrayList<>();
    for (String value : values(option)) {
      meant.add(meaning.apply(value).orElseThrow(() -> damaged(option, value)));
    }
    return meant;
  }

  <T> Optional<T> one(String option, Function<String, Optional<T>> meaning) throws InputException {
    return all(option, meaning).stream().findFirst();
  }

  <E extends Enum<E>> Optional<E> constant(String option, E[] constants) throws InputException {
    return one(
        option,
        value -> Stream.of(constants).filter(each -> wordFor(each).equals(value)).findFirst());
  }

  void clear() {
    model.getChoices().removeAll(own().toList());
  }

  void add(String option, String value) {
    Choice choice = InventoryFactory.eINSTANCE.createChoice();
    choice.setTable(table);
    choice.setOption(option);
    choice.setValue(value.isEmpty() ? null : value);
    model.getChoices().add(choice);
  }

  void add(String option, Optional<? extends Enum<?>> constant) {
    constant.ifPresent(chosen -> add(option, wordFor(chosen)));
  }

  boolean isEmpty() {
    return own().findAny().isEmpty();
  }

  /** As on the command line, without the options that only Canorder writes. */
  List<String> typed(Set<String> unsaid) {
    return own()
        .filter(choice -> !unsaid.contains(choice.getOption()))
        .map(
            choice ->
                OptionNames.typed(choice.getOption(), Objects.toString(choice.getValue(), "")))
        .toList();
  }

  InputException damaged(String option, String value) {
    return new InputException(
        "The model's saved choice %s for its %s table cannot be %s. Correct or remove that <choices> line of the model's file."
            .formatted(option, table, Field.quote(value)));
  }

  static String wordFor(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private Stream<Choice> own() {
    return model.getChoices().stream().filter(choice -> table.equals(choice.getTable()));
  }
}

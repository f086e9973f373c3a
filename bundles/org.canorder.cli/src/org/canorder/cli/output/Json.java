package org.canorder.cli.output;

import com.google.gson.FormattingStyle;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.canorder.core.result.Estimate;
import org.canorder.tables.write.Cell;
import org.canorder.tables.write.OutputTable;

/** A JSON object, built field by field. A figure that does not exist is null. */
public final class Json {
  private final JsonObject object = new JsonObject();

  static Json of(Estimate estimate) {
    return new Json()
        .put("mean", estimate.mean())
        .put("low", estimate.low())
        .put("high", estimate.high());
  }

  /** An object for each row, with the headers as names. */
  public static List<Json> rowsOf(OutputTable table) {
    List<Json> rows = new ArrayList<>();
    for (List<Cell> cells : table.rows()) {
      Json row = new Json();
      for (int column = 0; column < cells.size(); column++) {
        row.add(table.headers().get(column), element(cells.get(column)));
      }
      rows.add(row);
    }
    return rows;
  }

  /** Adds a field and returns this object, as the other forms do. */
  public Json put(String name, String value) {
    return add(name, new JsonPrimitive(value));
  }

  public Json put(String name, boolean value) {
    return add(name, new JsonPrimitive(value));
  }

  public Json put(String name, long value) {
    return add(name, new JsonPrimitive(value));
  }

  public Json put(String name, double value) {
    return add(name, element(Cell.number(value)));
  }

  public Json put(String name, OptionalDouble value) {
    return add(name, element(Cell.number(value)));
  }

  public Json put(String name, Estimate value) {
    return put(name, of(value));
  }

  public Json put(String name, Json value) {
    return add(name, value.object);
  }

  /** Null if there is no value. */
  public Json put(String name, Optional<Json> value) {
    return add(name, value.<JsonElement>map(json -> json.object).orElse(JsonNull.INSTANCE));
  }

  /** An array of objects. */
  public Json put(String name, Stream<Json> values) {
    JsonArray array = new JsonArray();
    values.forEachOrdered(value -> array.add(value.object));
    return add(name, array);
  }

  /** An array of texts. */
  public Json putTexts(String name, List<String> values) {
    JsonArray array = new JsonArray();
    values.forEach(array::add);
    return add(name, array);
  }

  /** Prints the object, indented and with its nulls. */
  public void printTo(Console console) {
    new GsonBuilder()
        .setFormattingStyle(FormattingStyle.PRETTY)
        .serializeNulls()
        .disableHtmlEscaping()
        .create()
        .toJson(object, console.out());
    console.out().print('\n');
  }

  private static JsonElement element(Cell cell) {
    if (cell instanceof Cell.Number) {
      return new JsonPrimitive(new BigDecimal(cell.plain()));
    }
    return cell instanceof Cell.Text ? new JsonPrimitive(cell.plain()) : JsonNull.INSTANCE;
  }

  private Json add(String name, JsonElement value) {
    object.add(name, value);
    return this;
  }
}

package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.DoubleStream;

/** What a process printed, and its exit code. */
record Outcome(int code, String out, String err) {
  Outcome exiting(int expected) {
    assertEquals(expected, code, out + err);
    return this;
  }

  /** Expects these words on standard output, wherever its lines are broken. */
  Outcome printing(String... phrases) {
    for (String phrase : phrases) {
      assertTrue(out.replaceAll("\\s+", " ").contains(phrase), phrase + " is not in:\n" + out);
    }
    return this;
  }

  Outcome saying(String... phrases) {
    for (String phrase : phrases) {
      assertTrue(err.contains(phrase), phrase + " is not in:\n" + err);
    }
    return this;
  }

  /** Expects exit code 2, no result, and a message with these words but no stack trace. */
  void refusing(String... phrases) {
    exiting(2).saying(phrases);
    assertEquals("", out);
    assertFalse(err.contains("Exception"), err);
  }

  JsonObject json() {
    return JsonParser.parseString(exiting(0).out).getAsJsonObject();
  }

  /** A column of CSV output that has no quoted cells. */
  List<String> column(String header) {
    List<String> lines = exiting(0).out.lines().toList();
    int position = List.of(lines.get(0).split(",")).indexOf(header);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[position]).toList();
  }

  double[] numbers(String header) {
    return column(header).stream().mapToDouble(Double::parseDouble).toArray();
  }

  double sum(String header) {
    return DoubleStream.of(numbers(header)).sum();
  }
}

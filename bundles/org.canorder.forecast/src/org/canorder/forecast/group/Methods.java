package org.canorder.forecast.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.canorder.core.input.Guarded;
import org.canorder.forecast.ForecastMethod;
import org.canorder.forecast.Past;
import org.canorder.forecast.methods.BuiltInMethods;

/** The methods of one group's forecast. An outside one that fails is left out from then on. */
final class Methods {

  private final List<String> names = new ArrayList<>();
  private final List<ForecastMethod> methods = new ArrayList<>();
  private final int builtIn;
  private final Map<Integer, String> failures = new TreeMap<>();

  Methods(List<InstalledMethod> outside) {
    BuiltInMethods.all().forEach(this::add);
    builtIn = methods.size();
    outside.forEach(method -> add(method.name(), method.method()));
  }

  private void add(String name, ForecastMethod method) {
    names.add(name);
    methods.add(method);
  }

  int count() {
    return methods.size();
  }

  String name(int method) {
    return names.get(method);
  }

  boolean works(int method) {
    return !failures.containsKey(method);
  }

  List<String> warnings() {
    return List.copyOf(failures.values());
  }

  /** By method and period ahead. */
  double[][] forecast(Past past, int periods) {
    double[][] rates = new double[methods.size()][];
    for (int method = 0; method < rates.length; method++) {
      rates[method] =
          method < builtIn
              ? methods.get(method).forecast(past, periods)
              : guarded(method, past, periods).orElse(rates[0]);
    }
    return rates;
  }

  private Optional<double[]> guarded(int method, Past past, int periods) {
    if (!works(method)) {
      return Optional.empty();
    }
    return Guarded.call(
        () -> Optional.of(checked(methods.get(method).forecast(past, periods), periods)),
        cause -> {
          failures.put(
              method,
              "The forecasting method '"
                  + name(method)
                  + "' failed, and was left out: "
                  + cause
                  + ". Update or remove its plug-in.");
          return Optional.empty();
        });
  }

  private static double[] checked(double[] rates, int periods) {
    if (rates == null || rates.length != periods) {
      throw new IllegalArgumentException(
          "it did not give the " + periods + " periods that it was asked for");
    }
    for (double rate : rates) {
      if (!(rate >= 0 && rate <= Float.MAX_VALUE)) {
        throw new IllegalArgumentException("it forecast " + rate + " units a day");
      }
    }
    return rates.clone();
  }
}

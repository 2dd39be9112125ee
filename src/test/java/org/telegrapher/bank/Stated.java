package org.telegrapher.bank;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.complex.Complex;

/** A variant's stored givens in SI units, read without any of the product's own code. */
public final class Stated {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern VALUE =
      Pattern.compile("(?:([\\d.]+)|(?:(\\d+)\\*)?pi/(\\d+))(?:∠(-?\\d+)°)?(?: (\\S+))?");
  private static final Map<String, Double> PREFIXES =
      Map.of("p", 1e-12, "n", 1e-9, "µ", 1e-6, "m", 1e-3, "c", 1e-2, "k", 1e3, "M", 1e6);

  private final JsonNode givens;

  Stated(Variant variant) {
    try {
      givens = JSON.readTree(variant.givens().toJson());
    } catch (JsonProcessingException e) {
      throw new AssertionError(e);
    }
  }

  /** How many SI units make one of these. */
  public static double factor(String unit) {
    double factor = 1;
    String[] sides = unit.split("/", -1);
    for (int i = 0; i < sides.length; i++) {
      double prefix =
          sides[i].length() < 2 ? 1 : PREFIXES.getOrDefault(sides[i].substring(0, 1), 1.0);
      factor *= i == 0 ? prefix : 1 / prefix;
    }
    return factor;
  }

  boolean has(String name) {
    return givens.has(name);
  }

  String text(String name) {
    return givens.path(name).asText();
  }

  double real(String name) {
    return has(name) ? complex(name).real() : 0;
  }

  Complex complex(String name) {
    JsonNode given = givens.get(name);
    if (given.isArray()) {
      return Complex.ofCartesian(given.get(0).asDouble(), given.get(1).asDouble());
    }
    if (given.isNumber()) {
      return Complex.ofCartesian(given.asDouble(), 0);
    }
    Matcher parts = VALUE.matcher(given.asText());
    if (!parts.matches()) {
      throw new AssertionError("Not a textbook's given: " + given);
    }
    double size =
        parts.group(1) != null
            ? number(parts.group(1), 0)
            : number(parts.group(2), 1) * Math.PI / number(parts.group(3), 1);
    return Complex.ofPolar(
        size * (parts.group(5) == null ? 1 : factor(parts.group(5))),
        Math.toRadians(number(parts.group(4), 0)));
  }

  private static double number(String digits, double otherwise) {
    return digits == null ? otherwise : Double.parseDouble(digits);
  }
}

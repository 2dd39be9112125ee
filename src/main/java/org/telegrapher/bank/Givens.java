package org.telegrapher.bank;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.telegrapher.bank.given.GivenValue;
import org.telegrapher.message.Refusal;

/**
 * One student's givens for one problem: the {@code given} object of an issued set. Kept in flat
 * arrays, because a bulk grading holds several hundred thousand of them.
 */
public final class Givens {
  private static final JsonFactory JSON = new JsonFactory();

  private final String[] names;
  private final double[] components;
  private final @Nullable String[] texts;

  Givens(List<String> names, List<GivenValue> values) {
    this.names = names.toArray(new String[0]);
    components = new double[2 * values.size()];
    texts = new String[values.size()];
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) instanceof GivenValue.Decimal decimal) {
        components[2 * i] = decimal.value().real();
        components[2 * i + 1] = decimal.value().imag();
      } else {
        texts[i] = ((GivenValue.Text) values.get(i)).text();
      }
    }
  }

  public static Givens fromJson(String json) {
    try (JsonParser parser = JSON.createParser(json)) {
      parser.nextToken();
      return read(parser);
    } catch (IOException e) {
      throw Refusal.of("bank.bad-givens", json);
    }
  }

  /** Reads the object that the parser stands at the start of. */
  public static Givens read(JsonParser parser) throws IOException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      throw new JsonParseException(parser, "The givens are not an object");
    }
    List<String> names = new ArrayList<>();
    List<GivenValue> values = new ArrayList<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      names.add(parser.currentName());
      values.add(readValue(parser));
    }
    return new Givens(names, values);
  }

  private static GivenValue readValue(JsonParser parser) throws IOException {
    JsonToken token = parser.nextToken();
    if (token == JsonToken.VALUE_STRING) {
      return new GivenValue.Text(parser.getText());
    }
    if (token != JsonToken.START_ARRAY) {
      return new GivenValue.Decimal(Complex.ofCartesian(parser.getDoubleValue(), 0));
    }
    parser.nextToken();
    double real = parser.getDoubleValue();
    parser.nextToken();
    double imaginary = parser.getDoubleValue();
    if (parser.nextToken() != JsonToken.END_ARRAY) {
      throw new JsonParseException(parser, "A complex given is not [re, im]");
    }
    return new GivenValue.Decimal(Complex.ofCartesian(real, imaginary));
  }

  public void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (int i = 0; i < names.length; i++) {
      json.writeFieldName(names[i]);
      if (texts[i] != null) {
        json.writeString(texts[i]);
      } else if (components[2 * i + 1] == 0) {
        json.writeNumber(decimal(components[2 * i]));
      } else {
        json.writeStartArray();
        json.writeNumber(decimal(components[2 * i]));
        json.writeNumber(decimal(components[2 * i + 1]));
        json.writeEndArray();
      }
    }
    json.writeEndObject();
  }

  public String toJson() {
    StringWriter out = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(out)) {
      write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  @Nullable GivenValue find(String name) {
    for (int i = 0; i < names.length; i++) {
      if (names[i].equals(name)) {
        String text = texts[i];
        return text == null
            ? new GivenValue.Decimal(Complex.ofCartesian(components[2 * i], components[2 * i + 1]))
            : new GivenValue.Text(text);
      }
    }
    return null;
  }

  /** The shortest decimal that reads back, the same on every JDK. */
  private static String decimal(double value) {
    return new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros().toPlainString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Givens that
        && Arrays.equals(names, that.names)
        && Arrays.equals(components, that.components)
        && Arrays.equals(texts, that.texts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(components), Arrays.hashCode(texts));
  }

  @Override
  public String toString() {
    return toJson();
  }
}

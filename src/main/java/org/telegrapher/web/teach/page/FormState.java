package org.telegrapher.web.teach.page;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.web.http.Form;

/** The texts of a form, and what is wrong with them. A refused form is shown again as typed. */
public final class FormState {
  private static final Pattern DECIMAL =
      Pattern.compile("-?(\\d{1,9}(\\.\\d{0,20})?|\\.\\d{1,20})");
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,9}");

  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private Message mistake = Message.NONE;
  private String faultyField = "";

  static FormState of(Form sent) {
    FormState form = new FormState();
    sent.withPrefix("").keySet().forEach(field -> form.set(field, sent.all(field)));
    return form;
  }

  public FormState set(String field, String text) {
    return set(field, List.of(text));
  }

  public FormState set(String field, List<String> texts) {
    values.put(field, List.copyOf(texts));
    return this;
  }

  public FormState set(String field, boolean ticked) {
    return set(field, ticked ? "on" : "");
  }

  public FormState set(String field, double number) {
    // Rounded, so that 0.07 as a percentage is not 7.000000000000001.
    BigDecimal shown = BigDecimal.valueOf(Math.rint(number * 1e9) / 1e9);
    return set(field, shown.stripTrailingZeros().toPlainString());
  }

  public String text(String field) {
    return all(field).stream().findFirst().orElse("");
  }

  public List<String> all(String field) {
    return values.getOrDefault(field, List.of());
  }

  /** Whether a box is ticked, or any other field is filled. */
  public boolean ticked(String field) {
    return !text(field).isEmpty();
  }

  /** Empty if nothing was typed. Full-width digits are read too. */
  public OptionalDouble number(String field, Message label) {
    String typed = plain(field);
    if (!typed.isEmpty() && !DECIMAL.matcher(typed).matches()) {
      throw blame(field, Message.of("teach.form.not-a-number", label, text(field)));
    }
    return typed.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(typed));
  }

  public double requiredNumber(String field, Message label) {
    return number(field, label)
        .orElseThrow(() -> blame(field, Message.of("course.required", label)));
  }

  public OptionalInt whole(String field, Message label) {
    String typed = plain(field);
    if (!typed.isEmpty() && !WHOLE.matcher(typed).matches()) {
      throw blame(field, Message.of("teach.form.not-whole", label, text(field)));
    }
    return typed.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(typed));
  }

  /** The start of the minute that a date-and-time field names in this zone. */
  public Optional<Instant> time(String field, Message label, ZoneId zone) {
    if (plain(field).isEmpty()) {
      return Optional.empty();
    }
    try {
      LocalDateTime local = LocalDateTime.parse(plain(field).replace(' ', 'T'));
      return Optional.of(local.atZone(zone).toInstant());
    } catch (DateTimeParseException e) {
      throw blame(field, Message.of("teach.form.not-a-time", label, text(field)));
    }
  }

  /** One of an enum's constants, by its name. */
  public <E extends Enum<E>> E choice(String field, Message label, E[] options) {
    return Arrays.stream(options)
        .filter(option -> option.name().equals(text(field)))
        .findFirst()
        .orElseThrow(() -> blame(field, Message.of("teach.form.not-chosen", label)));
  }

  /** Runs a check of one field, so that the field is marked if the check refuses. */
  public <T> T check(String field, Supplier<T> check) {
    try {
      return check.get();
    } catch (Refusal refusal) {
      faultyField = field;
      throw refusal;
    }
  }

  /** The refusal to throw for a mistake in one field. */
  public Refusal blame(String field, Message why) {
    faultyField = field;
    return new Refusal(why);
  }

  /** Refuses unless the name of what is to be deleted was typed to confirm it. */
  public void requireConfirmation(String name) {
    if (!text("confirm").strip().equals(name) && !plain("confirm").equals(name)) {
      throw blame("confirm", Message.of("teach.form.not-confirmed", name));
    }
  }

  /** Says nothing unless the form was refused. */
  public Message mistake() {
    return mistake;
  }

  /** The value of the field's aria-invalid. Null leaves the attribute out. */
  public @Nullable String invalid(String field) {
    return field.equals(faultyField) ? "true" : null;
  }

  /** Takes over what was typed, and the mistake in it, for a page that has several forms. */
  public FormState overlaidWith(FormState typed) {
    values.putAll(typed.values);
    mistake = typed.mistake;
    faultyField = typed.faultyField;
    return this;
  }

  public boolean isRefused() {
    return !mistake.equals(Message.NONE);
  }

  void refuse(Message why) {
    mistake = why;
  }

  private String plain(String field) {
    return Normalizer.normalize(text(field), Normalizer.Form.NFKC).strip();
  }
}

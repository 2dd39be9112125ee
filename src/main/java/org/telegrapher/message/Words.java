package org.telegrapher.message;

/** An author's own text in each language. One that is left empty falls back to the other. */
public record Words(String en, String ja) {
  public static final Words NONE = new Words("", "");

  public static Words same(String text) {
    return new Words(text, text);
  }

  public static Words of(Message message) {
    return new Words(message.in(Language.EN), message.in(Language.JA));
  }

  public String in(Language language) {
    return (language == Language.EN && !en.isEmpty()) || ja.isEmpty() ? en : ja;
  }

  public boolean isEmpty() {
    return en.isEmpty() && ja.isEmpty();
  }
}

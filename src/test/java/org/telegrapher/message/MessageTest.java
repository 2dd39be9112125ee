package org.telegrapher.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MessageTest {
  @Test
  void countsPickTheirWordAndOtherBracesStay() {
    assertThat(Message.of("sample.rows", 1, "x").in(Language.EN))
        .isEqualTo("1 row of x, in \\frac{a}{b}'s file");
    assertThat(Message.of("sample.rows", 1234.0, "x").in(Language.EN)).startsWith("1234 rows");
  }

  @Test
  void anArgumentIsNeverReadAsAPattern() {
    assertThat(Message.of("sample.rows", 2, "{0}").in(Language.JA)).isEqualTo("{0}の2行");
  }

  @Test
  void nestedWordsAndListsFollowTheLanguage() {
    Message message = Message.of("sample.rows", 2, List.of(new Words("one", "一"), "b"));
    assertThat(message.then(message).in(Language.JA)).isEqualTo("一、bの2行一、bの2行");
    assertThat(Message.NONE.then(message).in(Language.EN)).startsWith("2 rows of one, b,");
  }

  @Test
  void tagsMayCarryARegion() {
    assertThat(Language.fromTag("ja_JP.UTF-8")).contains(Language.JA);
    assertThat(Language.fromTag("EN")).contains(Language.EN);
    assertThat(Language.fromTag("jam")).isEmpty();
  }
}

package org.telegrapher.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
  static Table table(byte[] bytes, ReadOptions options) {
    return TableFile.of(bytes, options).table(header -> header.contains("id") ? 1 : 0);
  }

  static List<Row> rows(byte[] bytes) {
    List<Row> rows = new ArrayList<>();
    table(bytes, ReadOptions.DETECT).forEach(rows::add);
    return rows;
  }

  private static List<Row> rows(String text) {
    return rows(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-31j, false"
  })
  void readsJapaneseInEveryEncoding(String encoding, boolean mark) {
    byte[] bytes =
        ((mark ? "\uFEFF" : "") + "id,氏名\r\n1,髙橋①\r\n").getBytes(Charset.forName(encoding));
    assertThat(rows(bytes).get(0).texts()).containsExactly("1", "髙橋①");
    assertThat(table(bytes, ReadOptions.DETECT).format())
        .isEqualTo(new Format.Text(Charset.forName(encoding), ',', 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "林",
        "森",
        "谷",
        "東",
        "田中",
        "佐藤 花",
        "ﾐﾎﾝ ｶﾞｸｾｲ",
        "50∠30°",
        "50Ω",
        "問1",
        "学生01",
        "齋藤",
        "2π",
        "見本 学生01"
      })
  void tellsShortJapaneseFromWestern(String text) {
    assertThat(rows(("id,x\n1," + text + "\n").getBytes(Encodings.japanese())).get(0).text(1))
        .isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Renée",
        "José",
        "Müller",
        "Hämäläinen",
        "O’Brien",
        "30–j40",
        "–j50",
        "50<30°",
        "4 µS",
        "2×10³",
        "Conceição",
        "Éléonore",
        "Åsa",
        "ÅÄÖSAMPLE",
        "Strauß"
      })
  void tellsWesternFromJapanese(String text) {
    byte[] bytes = ("id,x\n1," + text + "\n").getBytes(Charset.forName("windows-1252"));
    assertThat(rows(bytes).get(0).text(1)).isEqualTo(text);
  }

  @Test
  void oneBadByteSpoilsOnlyItsOwnCell() {
    String asBytes = new String("id,x\n1,見本\n".getBytes(UTF_8), ISO_8859_1);
    byte[] bytes = (asBytes + "2,é\n").getBytes(ISO_8859_1);
    assertThat(rows(bytes).get(0).text(1)).isEqualTo("見本");
    assertThat(table(bytes, ReadOptions.DETECT).format()).isEqualTo(new Format.Text(UTF_8, ',', 3));
  }

  @Test
  void anEncodingCanBeToldAndIsThenChecked() {
    byte[] bytes = "id,氏名\n".getBytes(Charset.forName("EUC-JP"));
    assertThat(table(bytes, ReadOptions.of("euc-jp", "", "")).headings()).contains("氏名");
    assertThatThrownBy(() -> table(bytes, ReadOptions.of("utf-8", "", "")))
        .hasMessageContaining("line 1");
    assertThat(
            table("id,髙".getBytes(Encodings.japanese()), ReadOptions.of("Shift_JIS", "", ""))
                .headings())
        .contains("髙");
    assertThatThrownBy(() -> ReadOptions.of("klingon", "", "")).hasMessageContaining("klingon");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x\n1,\"2,5+j1,5\"",
        "id;x\r1;2,5+j1,5\r",
        "id\tx\r\n1\t2,5+j1,5\n\n\n",
        "id|x\n1|2,5+j1,5\n",
        "sep=:\nid:x\n1:2,5+j1,5\n",
        "\uFEFF\"sep=;\"\nid;x\n1;2,5+j1,5\n",
        "Quiz 1, spring, room 2\n\n;\nid;x\n;\n# a remark\nid;x\n1;2,5+j1,5\n  \n",
        "id , x\n 1\u00A0, \"2,5+j1,5\" \n",
        "id,x\n=\"1\",\"'2,5+j1,5\"\n"
      })
  void findsTheSameRowInEveryDialect(String text) {
    assertThat(rows(text))
        .singleElement()
        .satisfies(row -> assertThat(row.texts()).containsExactly("1", "2,5+j1,5"));
  }

  @Test
  void numbersRowsByTheLineOnWhichTheyStart() {
    assertThat(rows("title\nid,x\n1,\"a\r\nb\"\n\n2,c\r3,d"))
        .extracting(Row::line)
        .containsExactly(3, 6, 7);
  }

  @Test
  void anUnclosedQuoteCostsOnlyItsOwnRow() {
    List<Row> rows = rows("id,x\n1,\"a\n2,b\n3,\"c,d\"\n4,5\"\n5,\"e\n6,f\n");
    assertThat(rows)
        .extracting(row -> row.text(1))
        .containsExactly("\"a", "b", "c,d", "5\"", "\"e", "f");
    assertThat(rows)
        .filteredOn(row -> row.fault().isPresent())
        .extracting(Row::line)
        .containsExactly(2, 6);
  }

  @Test
  void quotedCellsSurviveAcrossBuffers() {
    assertThat(rows("id,x\n" + "1,\"a,\"\"\nb\"\n".repeat(60_000)))
        .hasSize(60_000)
        .allMatch(row -> row.text(1).equals("a,\"\nb"));
  }

  @Test
  void aSplitCellOrAnOverlongOneIsAFault() {
    assertThat(rows("id,x\n1,2,5\n2,3,,\n3," + "9".repeat(40_000)))
        .extracting(row -> row.fault().map(why -> why.key()).orElse(""))
        .containsExactly("table.extra-cells", "", "table.long-cell");
  }

  @Test
  void refusesWhatIsNoTable() {
    assertThatThrownBy(() -> rows("")).hasMessageContaining("empty");
    assertThatThrownBy(() -> rows("\uFEFF\n \n")).hasMessageContaining("empty");
    assertThatThrownBy(() -> rows("%PDF-1.7")).hasMessageContaining("not a CSV");
    assertThatThrownBy(() -> rows(new byte[100])).hasMessageContaining("not a CSV");
    assertThatThrownBy(() -> rows("ÐÏ\u0011à¡±".getBytes(ISO_8859_1))).hasMessageContaining(".xls");
    assertThatThrownBy(() -> rows("PK\u0003\u0004 cut short")).hasMessageContaining("damaged");
  }

  @Test
  void refusesWhatIsPastTheLimits(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> rows("x".repeat(1_100_000))).hasMessageContaining("Line 1 is longer");
    assertThatThrownBy(() -> rows("\n".repeat(10_100_000))).hasMessageContaining("more rows");
    Path sparse = folder.resolve("large.csv");
    try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES + 1L);
    }
    assertThatThrownBy(() -> TableFile.of(sparse, ReadOptions.DETECT))
        .hasMessageContaining("512 MB");
  }
}

package org.telegrapher.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @Test
  void guardsTextAndLeavesNumbersAlone() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CsvOutput csv = CsvOutput.start(bytes, List.of("id"));
    csv.text("=1+1")
        .text("-3+j4")
        .text("+j")
        .text("@a")
        .text("'a")
        .text("\ta")
        .text("a;=1")
        .endRow();
    csv.number(-3)
        .number(2.0 / 3)
        .number(0.00001)
        .fullPrecision(-0.1234567890123)
        .text("")
        .endRow();
    csv.flush();
    assertThat(bytes.toString(UTF_8))
        .isEqualTo(
            "\uFEFFid\r\n'=1+1,'-3+j4,'+j,'@a,''a,\"'\ta\",\"a;=1\"\r\n-3,0.6667,0,-0.1234567890123,\r\n");
  }

  @Property(seed = "1", tries = 200)
  void textReadsBackUnchanged(
      @ForAll
          @StringLength(max = 6)
          @Chars({'=', '-', '\'', '"', ',', ' ', '　', '\t', '\r', '\n', 'Ω', '#', '1'})
          String text)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CsvOutput csv = CsvOutput.start(bytes, List.of("id", "x", "y"));
    csv.text("1").text(text).text(text).endRow();
    csv.flush();
    Row row = TableFileTest.rows(bytes.toByteArray()).get(0);
    assertThat(List.of(row.cell(1).text(), row.cell(2).text())).containsExactly(text, text);
  }

  @Test
  void anEmptyWorkbookCellIsFormattedAsText(@TempDir Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List<XlsxOutput.Column> columns =
        List.of(new XlsxOutput.Column("id", 9), new XlsxOutput.Column("x", 9));
    try (XlsxOutput xlsx = new XlsxOutput(bytes, "S", columns)) {
      for (int row = 0; row < 1500; row++) {
        xlsx.row("00" + row, "");
      }
    }
    assertThat(TableFileTest.rows(bytes.toByteArray()))
        .hasSize(1500)
        .last()
        .returns("001499", row -> row.text(0));
    Path file = Files.write(folder.resolve("blank.xlsx"), bytes.toByteArray());
    try (ZipFile zip = new ZipFile(file.toFile());
        ReadableWorkbook book =
            new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false))) {
      String xml =
          new String(
              zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(), UTF_8);
      int style = Integer.parseInt(xml.replaceFirst("(?s).*<c r=\"B1501\" s=\"(\\d+)\".*", "$1"));
      assertThat(book.getNumFmtIdToFormat()).containsEntry(book.getFormats().get(style), "@");
    }
  }

  @Test
  void noFileIsReplacedUnlessAllCanBe(@TempDir Path folder) throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "old");
    Path blocked = Files.createDirectory(folder.resolve("blocked"));
    try (AtomicFile files = new AtomicFile()) {
      files.prepare(first, out -> out.write('1'));
      files.prepare(blocked, out -> out.write('2'));
      assertThatThrownBy(files::commit).isInstanceOf(IOException.class);
    }
    assertThat(first).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first", "blocked");
    AtomicFile.write(first, out -> out.write('3'));
    assertThat(first).hasContent("3");
  }
}

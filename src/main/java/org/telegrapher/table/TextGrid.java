package org.telegrapher.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.telegrapher.message.Message;
import org.telegrapher.table.Encodings.Decoding;

/** A text file split at one separator. */
record TextGrid(Source source, Decoding decoding, char separator, boolean declaresSeparator)
    implements Grid {
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;\t|: ])\"?[,;\t ]*");

  /** The ways in which the text might be split: one, if the person or the file has said. */
  static List<Grid> of(Source source, ReadOptions options) throws IOException {
    Decoding decoding = Encodings.detect(source, options.encoding());
    Optional<Character> declared;
    try (BufferedReader in = open(source, decoding)) {
      Matcher first = DECLARATION.matcher(Optional.ofNullable(in.readLine()).orElse(""));
      declared = first.matches() ? Optional.of(first.group(1).charAt(0)) : Optional.empty();
    }
    List<Character> separators =
        options.separator().or(() -> declared).map(List::of).orElse(List.of(',', ';', '\t', '|'));
    return separators.stream()
        .<Grid>map(separator -> new TextGrid(source, decoding, separator, declared.isPresent()))
        .toList();
  }

  private static BufferedReader open(Source source, Decoding decoding) throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(source.open(), decoding.charset()));
    do {
      in.mark(1);
    } while (in.read() == '\uFEFF');
    in.reset();
    return in;
  }

  @Override
  public Format format() {
    return new Format.Text(decoding.charset(), separator, decoding.firstBadLine());
  }

  @Override
  public int lines() {
    return decoding.lines();
  }

  @Override
  public void read(Predicate<Row> reader) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    try (CSVParser parser = format.parse(new StrayQuotes(open(source, decoding), separator))) {
      int line = 1;
      for (CSVRecord record : parser) {
        Row row = row(line, record.values());
        boolean skipped = row.isEmpty() || (line == 1 && declaresSeparator);
        if (!skipped && !reader.test(row)) {
          return;
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static Row row(int line, String[] values) {
    Cell[] cells = new Cell[values.length];
    Message fault = null;
    for (int column = 0; column < cells.length; column++) {
      String text = values[column];
      if (!text.isEmpty() && text.charAt(0) == StrayQuotes.MARK) {
        fault = Message.of("table.stray-quote");
        text = '"' + text.substring(1);
      }
      cells[column] = Cell.of(FormulaGuard.remove(text));
    }
    return new Row(line, cells, fault);
  }
}

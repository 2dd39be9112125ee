package org.telegrapher.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.table.Cell.Kind;

/** One sheet of an xlsx workbook. */
record SheetGrid(Source workbook, int index, Format format, int lines) implements Grid {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|General");
  private static final Pattern DATE_CODES = Pattern.compile("[ymdhsYMDHS]");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final MathContext AS_TYPED = new MathContext(15);

  /** The sheet that was asked for, or else every visible one. */
  static List<Grid> of(byte[] bytes, int lines, ReadOptions options) throws IOException {
    Source source = Source.of(bytes);
    try (ReadableWorkbook workbook = open(source)) {
      List<Sheet> all = workbook.getSheets().toList();
      List<Sheet> visible =
          all.stream().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
      List<Sheet> chosen = options.sheet().map(name -> List.of(named(all, name))).orElse(visible);
      return chosen.stream()
          .<Grid>map(
              sheet -> new SheetGrid(source, sheet.getIndex(), format(sheet, visible), lines))
          .toList();
    }
  }

  private static Format format(Sheet sheet, List<Sheet> visible) {
    return new Format.Sheet(
        sheet.getName(),
        visible.stream().filter(other -> !other.equals(sheet)).map(Sheet::getName).toList());
  }

  private static Sheet named(List<Sheet> sheets, String name) {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    return sheets.stream()
        .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
        .findFirst()
        .or(() -> sheets.stream().filter(s -> name.equals("" + (s.getIndex() + 1))).findFirst())
        .orElseThrow(() -> Refusal.of("table.no-such-sheet", name, names));
  }

  private static ReadableWorkbook open(Source source) {
    try {
      try {
        return new ReadableWorkbook(source.open(), new ReadingOptions(true, true));
      } catch (ExcelReaderException noStyles) {
        return new ReadableWorkbook(source.open(), new ReadingOptions(false, true));
      }
    } catch (IOException | RuntimeException e) {
      throw broken(e);
    }
  }

  @Override
  public void read(Predicate<Row> reader) throws IOException {
    try (ReadableWorkbook book = open(workbook)) {
      Iterator<Row> rows = rows(book);
      for (Row row = next(rows); row != null; row = next(rows)) {
        if (!row.isEmpty() && !reader.test(row)) {
          return;
        }
      }
    }
  }

  private Iterator<Row> rows(ReadableWorkbook book) {
    try {
      // The library numbers rows from 0 where the file leaves their numbers out.
      AtomicInteger last = new AtomicInteger();
      return book.getSheet(index)
          .orElseThrow()
          .openStream()
          .map(row -> row(row, last.updateAndGet(line -> Math.max(line + 1, row.getRowNum()))))
          .iterator();
    } catch (IOException | RuntimeException e) {
      throw broken(e);
    }
  }

  private static @Nullable Row next(Iterator<Row> rows) {
    try {
      return rows.hasNext() ? rows.next() : null;
    } catch (RuntimeException e) {
      throw broken(e);
    }
  }

  /** The library meets a malformed workbook with unchecked exceptions of many kinds. */
  private static Refusal broken(Exception cause) {
    return new Refusal(Message.of("table.broken-workbook"), cause);
  }

  private static Row row(org.dhatim.fastexcel.reader.Row row, int line) {
    Cell[] cells = new Cell[row.getCellCount()];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = row.getOptionalCell(column).map(SheetGrid::cell).orElse(Cell.EMPTY);
    }
    return new Row(line, cells, null);
  }

  private static Cell cell(org.dhatim.fastexcel.reader.Cell cell) {
    String formula = Objects.requireNonNullElse(cell.getFormula(), "");
    if (cell.getValue() instanceof BigDecimal number) {
      return number(cell, number, formula);
    }
    String text = cell.getText();
    if (text.contains("_x")) {
      text =
          ESCAPE
              .matcher(text)
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(code.group(1), 16))));
    }
    return new Cell(Kind.TEXT, FormulaGuard.remove(text), formula);
  }

  private static Cell number(
      org.dhatim.fastexcel.reader.Cell cell, BigDecimal number, String formula) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String shown = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    String codes = shown.isEmpty() ? "" : LITERALS.matcher(shown).replaceAll("");
    boolean isDate = shown.isEmpty() ? isBuiltInDate(id) : DATE_CODES.matcher(codes).find();
    if (isDate && number.signum() >= 0 && number.doubleValue() < 2_958_466) {
      LocalDateTime toTheSecond = cell.asDate().plusNanos(500_000_000).withNano(0);
      return new Cell(Kind.DATE, toTheSecond.toString(), formula);
    }
    // A typed 0.07 is stored as 7.0000000000000007E-2. Long whole numbers are ids: leave them be.
    BigDecimal typed = (number.scale() > 0 ? number.round(AS_TYPED) : number).stripTrailingZeros();
    String text = Math.abs((long) typed.scale()) > 30 ? typed.toString() : typed.toPlainString();
    if (shown.matches("0{2,30}") && text.matches("\\d+")) {
      text = "0".repeat(Math.max(0, shown.length() - text.length())) + text;
    }
    boolean isPercentage = id == 9 || id == 10 || codes.contains("%");
    return new Cell(isPercentage ? Kind.PERCENTAGE : Kind.NUMBER, text, formula);
  }

  /** The ids from 27 and from 50 are the East Asian dates, such as 1月2日. */
  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58);
  }
}

package org.telegrapher.web.teach.roster;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.telegrapher.course.account.Access;
import org.telegrapher.course.enrolment.Rosters.IssuedCode;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.table.CsvOutput;
import org.telegrapher.web.http.Download;
import org.telegrapher.web.page.Links;
import org.telegrapher.web.teach.page.Visit;

/** Access codes as a CSV file. Only their hashes are kept, so their page sends them back. */
public final class CodeFile {
  private final Access access;

  public CodeFile(Access access) {
    this.access = access;
  }

  /** A code that has been replaced meanwhile is left out. */
  public void download(Visit visit) throws IOException {
    List<IssuedCode> codes =
        visit.form().all("code").stream()
            .flatMap(
                code -> access.student(code).map(holder -> new IssuedCode(holder, code)).stream())
            .filter(issued -> issued.student().course().key() == visit.course().key())
            .toList();
    String site = visit.exchange().client().siteUrl();
    String name = visit.course().id() + "-access-codes.csv";
    visit.exchange().download(name, Download.CSV, out -> write(codes, site, out));
  }

  private static void write(List<IssuedCode> codes, String site, OutputStream out)
      throws IOException {
    CsvOutput csv = CsvOutput.start(out, List.of("student", "name", "email", "code", "link"));
    for (IssuedCode issued : codes) {
      Enrolment student = issued.student();
      csv.text(student.id()).text(student.name()).text(student.email());
      csv.text(issued.code()).text(Links.student(site, issued.code())).endRow();
    }
    csv.flush();
  }
}

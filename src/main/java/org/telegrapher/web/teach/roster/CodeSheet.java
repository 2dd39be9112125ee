package org.telegrapher.web.teach.roster;

import java.util.List;
import org.telegrapher.course.enrolment.Rosters.IssuedCode;
import org.telegrapher.web.page.Links;
import org.telegrapher.web.teach.page.Visit;

/** Access codes as they are issued, on slips to hand out. */
public record CodeSheet(String site, List<IssuedCode> codes) {
  static void show(Visit visit, List<IssuedCode> codes) {
    visit.show("roster/codes", new CodeSheet(visit.exchange().client().siteUrl(), codes));
  }

  /** Whether the links would be of no use on a student's own device. */
  public boolean isOnlyHere() {
    return site.matches("https?://(localhost|127\\.[\\d.]+|\\[::1])(:\\d+)?");
  }

  public QrCode qr(IssuedCode issued) {
    return QrCode.of(Links.student(site, issued.code()));
  }
}

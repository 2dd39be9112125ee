package org.telegrapher.web.teach.grades;

import java.util.List;
import org.telegrapher.course.insight.Insights;
import org.telegrapher.web.teach.page.Visit;

/** The charts, and the list of answers that match a classmate's key. */
public final class InsightPages {
  private final Insights insights;

  public record Likenesses(List<Insights.Likeness> all) {}

  public InsightPages(Insights insights) {
    this.insights = insights;
  }

  public void charts(Visit visit) {
    visit.show("grades/charts", insights.statistics(visit.assignment()));
  }

  public void copying(Visit visit) {
    visit.show("grades/copying", new Likenesses(insights.copying(visit.assignment())));
  }
}

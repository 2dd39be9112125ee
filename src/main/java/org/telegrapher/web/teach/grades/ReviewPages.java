package org.telegrapher.web.teach.grades;

import java.util.List;
import org.telegrapher.course.gradebook.Review;
import org.telegrapher.message.Message;
import org.telegrapher.web.teach.page.Paging;
import org.telegrapher.web.teach.page.Places;
import org.telegrapher.web.teach.page.Visit;

/** The answers that need a person's eye. */
public final class ReviewPages {
  private final Review review;

  public record Listing(Paging<Review.Item> page) {}

  public ReviewPages(Review review) {
    this.review = review;
  }

  public void list(Visit visit) {
    visit.show("grades/review", new Listing(visit.paged(review.list(visit.assignment()))));
  }

  public void dismiss(Visit visit) {
    List<Long> answers =
        visit.form().all("answer").stream()
            .filter(id -> id.matches("\\d{1,18}"))
            .map(Long::valueOf)
            .toList();
    review.dismiss(visit.assignment(), answers);
    visit.redirect(
        Places.to(visit.assignment()) + "/review",
        Message.of(answers.isEmpty() ? "teach.done.unchanged" : "teach.done.dismissed"));
  }
}

package org.telegrapher.web.teach.upload;

import java.util.List;
import java.util.Optional;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Upload;
import org.telegrapher.course.upload.Uploads;
import org.telegrapher.message.Message;
import org.telegrapher.web.http.SentFile;
import org.telegrapher.web.teach.page.FormState;
import org.telegrapher.web.teach.page.Paging;
import org.telegrapher.web.teach.page.Places;
import org.telegrapher.web.teach.page.Visit;

/** An answer file is sent, previewed, confirmed and watched, and can be withdrawn. */
public final class UploadPages {
  private final Uploads uploads;

  public record Listing(FormState form, List<Upload> uploads) {}

  /**
   * @param preview empty if the file was refused as it was read
   */
  public record Check(FormState form, Upload upload, Optional<Uploads.Preview> preview) {}

  public record Outcome(Uploads.Report report, Paging<Upload.RejectedRow> rejected) {}

  public UploadPages(Uploads uploads) {
    this.uploads = uploads;
  }

  public void list(Visit visit) {
    showList(visit, new FormState());
  }

  public void receive(Visit visit) {
    Assignment assignment = visit.assignment();
    visit.attempt(
        form -> {
          SentFile file = form.check("file", visit.exchange()::file);
          Upload upload =
              uploads.receive(visit.instructor(), assignment, file.name(), file.content());
          visit.redirect(Places.to(assignment, upload));
        },
        form -> showList(visit, form));
  }

  /** Its preview while it waits, with any corrections that were posted; then its outcome. */
  public void upload(Visit visit) {
    Assignment assignment = visit.assignment();
    Upload upload = uploads.get(assignment, visit.exchange().pathNumber("upload"));
    if (upload.state() != Upload.State.WAITING) {
      Uploads.Report report = uploads.report(assignment, upload.key());
      visit.show("upload/outcome", new Outcome(report, visit.paged(report.rejected())));
      return;
    }
    visit.attempt(
        form -> {
          Uploads.Preview preview =
              uploads.preview(assignment, upload.key(), UploadForm.read(form));
          visit.show("upload/check", new Check(form, upload, Optional.of(preview)));
        },
        form -> visit.show("upload/check", new Check(form, upload, Optional.empty())));
  }

  public void confirm(Visit visit) {
    Assignment assignment = visit.assignment();
    Upload upload = uploads.get(assignment, visit.exchange().pathNumber("upload"));
    visit.attempt(
        form -> {
          uploads.confirm(assignment, upload.key(), UploadForm.read(form));
          visit.redirect(Places.to(assignment, upload));
        },
        form -> visit.show("upload/check", new Check(form, upload, Optional.empty())));
  }

  public void withdraw(Visit visit) {
    uploads.withdraw(visit.instructor(), visit.assignment(), visit.exchange().pathNumber("upload"));
    visit.redirect(Places.to(visit.assignment()) + "/uploads", Message.of("teach.done.withdrawn"));
  }

  private void showList(Visit visit, FormState form) {
    visit.show("upload/uploads", new Listing(form, uploads.list(visit.assignment())));
  }
}

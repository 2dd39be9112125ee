@import org.telegrapher.batch.export.GradebookFormat
@import org.telegrapher.course.model.Assignment
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.Places
@param Page page
@param Assignment assignment
<ul class="files">
  @for(GradebookFormat format : GradebookFormat.values())
    <li><a href="${Places.to(assignment)}/files/${format.fileName()}">${page.t("teach-build.export." + format.id())}</a></li>
  @endfor
  <li><a href="${Places.to(assignment)}/files/scores.csv">${page.t("teach-build.file.scores")}</a></li>
</ul>

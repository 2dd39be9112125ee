@import org.telegrapher.batch.answers.AnswerFile
@import org.telegrapher.batch.answers.ColumnMapping
@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@import org.telegrapher.web.teach.upload.UploadForm
@param Page page
@param AnswerFile file
@param FormState form
<input type="hidden" name="columnsOf" value="${UploadForm.reading(form)}">
<div class="columns mapping">
  @for(ColumnMapping.Column column : file.columns().stream().limit(UploadForm.MOST_COLUMNS).toList())
    <label>
      <span class="breakable">${column.heading().isBlank() ? page.t("teach-upload.no-heading") : column.heading()}</span>
      <select name="column">
        <%-- A heading that names no part of this assignment is kept, so that its rows are reported. --%>
        @if(!file.targets().contains(column.target()))
          <option value="" selected>${page.t("teach-upload.unknown-target", column.target())}</option>
        @endif
        @for(String target : file.targets())
          <option value="${target}" selected="${target.equals(column.target())}">${target.contains(".") ? target : page.t("teach-upload.target." + target)}</option>
        @endfor
      </select>
    </label>
  @endfor
</div>

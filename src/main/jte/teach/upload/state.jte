@import org.telegrapher.course.model.Upload
@import org.telegrapher.web.page.Page
@param Page page
@param Upload upload
<span class="badge upload-${upload.state()}">${page.t("teach-upload.state." + upload.state())}</span>

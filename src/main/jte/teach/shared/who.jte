@import org.telegrapher.course.model.Enrolment
@import org.telegrapher.web.page.Page
@param Page page
@param Enrolment student
@param String href
<a class="student" href="${href}"><span>${student.id()}</span> <span class="muted">${student.name()}</span></a>

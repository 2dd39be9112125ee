package org.telegrapher.web.teach;

import java.io.IOException;
import org.telegrapher.course.Campus;
import org.telegrapher.web.http.Role;
import org.telegrapher.web.http.Router;
import org.telegrapher.web.teach.account.AccountPages;
import org.telegrapher.web.teach.account.InstructorPages;
import org.telegrapher.web.teach.assignment.AssignmentPages;
import org.telegrapher.web.teach.assignment.BankPages;
import org.telegrapher.web.teach.assignment.BuilderPages;
import org.telegrapher.web.teach.assignment.Downloads;
import org.telegrapher.web.teach.assignment.ExtensionPages;
import org.telegrapher.web.teach.courses.CoursePages;
import org.telegrapher.web.teach.grades.GradebookPages;
import org.telegrapher.web.teach.grades.InsightPages;
import org.telegrapher.web.teach.grades.MarkingPages;
import org.telegrapher.web.teach.grades.ReviewPages;
import org.telegrapher.web.teach.page.Visit;
import org.telegrapher.web.teach.roster.CodeFile;
import org.telegrapher.web.teach.roster.RosterPages;
import org.telegrapher.web.teach.roster.StudentPages;
import org.telegrapher.web.teach.upload.UploadPages;

/** Every route of the instructor's pages. */
public final class TeachRoutes {
  private static final String COURSE = "/teach/courses/{course}";
  private static final String ASSIGNMENT = COURSE + "/assignments/{assignment}";

  private final Router router;
  private final Campus campus;

  private interface Action {
    void handle(Visit visit) throws IOException;
  }

  private TeachRoutes(Router router, Campus campus) {
    this.router = router;
    this.campus = campus;
  }

  public static void addTo(Router router, Campus campus) {
    TeachRoutes routes = new TeachRoutes(router, campus);
    routes.accounts();
    routes.courses();
    routes.rosters();
    routes.assignments();
    routes.grades();
    routes.uploads();
    routes.repliesToForms();
  }

  private void accounts() {
    AccountPages account = new AccountPages(campus);
    get("/teach/account", account::account);
    post("/teach/account/password", account::changePassword);
    post("/teach/account/tokens", account::makeToken);
    post("/teach/account/tokens/{token}/revoke", account::revokeToken);

    InstructorPages staff = new InstructorPages(campus.accounts());
    router.get(Role.ADMINISTRATOR, "/teach/instructors", visiting(staff::list));
    router.post(Role.ADMINISTRATOR, "/teach/instructors", visiting(staff::add));
    router.post(Role.ADMINISTRATOR, "/teach/instructors/reset", visiting(staff::resetPassword));
    router.post(Role.ADMINISTRATOR, "/teach/instructors/remove", visiting(staff::remove));
  }

  private void courses() {
    CoursePages courses = new CoursePages(campus);
    get("/teach", courses::home);
    post("/teach", courses::create);
    get(COURSE, courses::front);
    get(COURSE + "/settings", courses::settings);
    post(COURSE + "/settings", courses::save);
    router.post(Role.ADMINISTRATOR, COURSE + "/owner", visiting(courses::handOver));
    post(COURSE + "/delete", courses::delete);
  }

  private void rosters() {
    RosterPages roster = new RosterPages(campus.rosters());
    get(COURSE + "/students", roster::list);
    post(COURSE + "/students", roster::add);
    upload(COURSE + "/roster/preview", roster::preview);
    upload(COURSE + "/roster", roster::enrol);
    post(COURSE + "/codes", roster::reissueAll);
    post(COURSE + "/codes.csv", new CodeFile(campus.access())::download);

    StudentPages student = new StudentPages(campus);
    get(COURSE + "/student", student::student);
    post(COURSE + "/student", student::save);
    post(COURSE + "/student/code", student::reissue);
    post(COURSE + "/student/drop", student::drop);
    post(COURSE + "/student/delete", student::delete);
  }

  private void assignments() {
    get("/teach/bank/{problem}", new BankPages(campus.bank())::preview);

    BuilderPages builder = new BuilderPages(campus);
    get(COURSE + "/new-assignment", builder::blank);
    post(COURSE + "/new-assignment", builder::create);
    get(ASSIGNMENT + "/problems", builder::problems);
    post(ASSIGNMENT + "/problems", builder::choose);
    post(ASSIGNMENT + "/arrange", builder::arrange);

    AssignmentPages assignment = new AssignmentPages(campus);
    get(ASSIGNMENT, assignment::overview);
    post(ASSIGNMENT + "/publish", assignment::publish);
    post(ASSIGNMENT + "/unpublish", assignment::unpublish);
    get(ASSIGNMENT + "/settings", assignment::settings);
    post(ASSIGNMENT + "/settings", assignment::save);
    post(ASSIGNMENT + "/delete", assignment::delete);
    get(ASSIGNMENT + "/files/{file}", new Downloads(campus.exports())::file);

    ExtensionPages extensions = new ExtensionPages(campus.extensions());
    get(ASSIGNMENT + "/extensions", extensions::list);
    post(ASSIGNMENT + "/extensions", extensions::grant);
    post(ASSIGNMENT + "/extensions/remove", extensions::remove);
  }

  private void grades() {
    GradebookPages gradebook = new GradebookPages(campus.grades());
    get(ASSIGNMENT + "/gradebook", gradebook::gradebook);
    get(ASSIGNMENT + "/work", gradebook::work);
    post(ASSIGNMENT + "/override", gradebook::override);
    post(ASSIGNMENT + "/override/remove", gradebook::removeOverride);
    get(ASSIGNMENT + "/history", gradebook::trail);

    MarkingPages marking = new MarkingPages(campus.regrades());
    get(ASSIGNMENT + "/marking", marking::marking);
    post(ASSIGNMENT + "/marking/preview", marking::preview);
    post(ASSIGNMENT + "/marking/amend", marking::amend);
    post(ASSIGNMENT + "/marking", marking::apply);

    ReviewPages review = new ReviewPages(campus.review());
    get(ASSIGNMENT + "/review", review::list);
    post(ASSIGNMENT + "/review", review::dismiss);

    InsightPages insights = new InsightPages(campus.insights());
    get(ASSIGNMENT + "/charts", insights::charts);
    get(ASSIGNMENT + "/copying", insights::copying);
  }

  private void uploads() {
    UploadPages uploads = new UploadPages(campus.uploads());
    get(ASSIGNMENT + "/uploads", uploads::list);
    upload(ASSIGNMENT + "/uploads", uploads::receive);
    get(ASSIGNMENT + "/uploads/{upload}", uploads::upload);
    post(ASSIGNMENT + "/uploads/{upload}", uploads::upload);
    post(ASSIGNMENT + "/uploads/{upload}/confirm", uploads::confirm);
    post(ASSIGNMENT + "/uploads/{upload}/withdraw", uploads::withdraw);
  }

  /**
   * A reply to a form can end up being opened as an address: from the history, after signing in
   * again, or by the language switch. It then leads to the page that the form is on.
   */
  private void repliesToForms() {
    leadBack("/teach/account", "/teach/account/password", "/teach/account/tokens");
    leadBack("/teach/instructors", "/teach/instructors/reset");
    leadBack(COURSE + "/settings", COURSE + "/delete");
    leadBack(
        COURSE + "/students", COURSE + "/roster/preview", COURSE + "/roster", COURSE + "/codes");
    leadBack(COURSE + "/student", COURSE + "/student/code", COURSE + "/student/delete");
    leadBack(ASSIGNMENT, ASSIGNMENT + "/publish");
    leadBack(ASSIGNMENT + "/settings", ASSIGNMENT + "/unpublish", ASSIGNMENT + "/delete");
    leadBack(ASSIGNMENT + "/work", ASSIGNMENT + "/override");
    leadBack(
        ASSIGNMENT + "/marking", ASSIGNMENT + "/marking/preview", ASSIGNMENT + "/marking/amend");
    leadBack(ASSIGNMENT + "/uploads", ASSIGNMENT + "/uploads/{upload}/confirm");
  }

  private void leadBack(String page, String... forms) {
    for (String form : forms) {
      get(form, visit -> visit.leadTo(page));
    }
  }

  private void get(String path, Action action) {
    router.get(Role.INSTRUCTOR, path, visiting(action));
  }

  private void post(String path, Action action) {
    router.post(Role.INSTRUCTOR, path, visiting(action));
  }

  private void upload(String path, Action action) {
    router.upload(Role.INSTRUCTOR, path, visiting(action));
  }

  private Router.Action visiting(Action action) {
    return exchange -> action.handle(new Visit(exchange, campus));
  }
}

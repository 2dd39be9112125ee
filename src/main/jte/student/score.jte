@import java.util.OptionalDouble
@import org.telegrapher.web.page.Page
@param Page page
@param OptionalDouble score
@param double max
<span class="score"><span class="visually-hidden">${page.t("student.score")}</span> <b>${score.isPresent() ? page.points(score.getAsDouble()) : "–"}</b> / ${page.points(max)}</span>

@import java.time.Instant
@import java.time.ZoneId
@import org.telegrapher.web.page.Page
@param Page page
@param Instant at
@param ZoneId zone
<time datetime="${at.toString()}">${page.time(at, zone)}</time>

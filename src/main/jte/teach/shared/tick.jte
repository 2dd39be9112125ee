@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@param Page page
@param FormState form
@param String name
@param String label
<label class="tick"><input type="checkbox" name="${name}" checked="${form.ticked(name)}"><span>${label}</span></label>

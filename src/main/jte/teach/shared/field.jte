@import org.telegrapher.web.page.Page
@import org.telegrapher.web.teach.page.FormState
@param Page page
@param FormState form
@param String name
@param String label
@param String hint = ""
@param String type = "text"
@param String inputmode = null
@param String autocomplete = "off"
@param String placeholder = null
@param boolean required = false
<div>
  <label for="${name}">${label}</label>
  <input id="${name}" name="${name}" type="${type}" value="${type.equals("password") ? "" : form.text(name)}"
         inputmode="${inputmode}" autocomplete="${autocomplete}" placeholder="${placeholder}" required="${required}"
         aria-invalid="${form.invalid(name)}" aria-describedby="${hint.isEmpty() ? null : name + "-hint"}">
  @if(!hint.isEmpty())
    <small id="${name}-hint">${hint}</small>
  @endif
</div>

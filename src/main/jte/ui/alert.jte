@import org.telegrapher.message.Message
@import org.telegrapher.web.page.Page
@param Page page
@param Message message
@if(!message.equals(Message.NONE))
  <p class="notice bad" role="alert">${page.t(message)}</p>
@endif

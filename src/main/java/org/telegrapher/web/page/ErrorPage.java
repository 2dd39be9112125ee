package org.telegrapher.web.page;

import org.telegrapher.message.Message;

/** What a person is told when a request fails. */
public record ErrorPage(Message heading, Message why) {}

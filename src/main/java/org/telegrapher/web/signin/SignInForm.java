package org.telegrapher.web.signin;

import org.telegrapher.message.Message;

/**
 * A sign-in form as it is shown, or shown again.
 *
 * @param next where to go afterwards, or empty
 * @param typed the code or the login that was tried
 * @param noAccountYet whether to tell how the first account is made
 */
public record SignInForm(String next, String typed, Message error, boolean noAccountYet) {}

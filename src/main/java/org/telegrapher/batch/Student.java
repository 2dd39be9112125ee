package org.telegrapher.batch;

/** Someone on a roster. The name and the email may be empty. */
public record Student(String id, String name, String email) {}

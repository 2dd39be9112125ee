package org.telegrapher.web.page;

/** A page above the present one. */
public record Crumb(String label, String href) {}

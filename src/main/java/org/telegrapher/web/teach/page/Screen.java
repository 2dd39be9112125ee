package org.telegrapher.web.teach.page;

/** The model of an instructor's template: the request, and what the page shows. */
public record Screen<V>(Visit visit, V view) {}

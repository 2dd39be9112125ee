package org.telegrapher.course.model;

/** Someone who has proved who they are. */
public sealed interface Actor permits Instructor, Enrolment {}

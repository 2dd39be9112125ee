/** The values of a course, shared by its features and its storage. */
@NullMarked
package org.telegrapher.course.model;

import org.jspecify.annotations.NullMarked;

/** What a class's answers show: statistics, and signs of copying. */
@NullMarked
package org.telegrapher.course.insight;

import org.jspecify.annotations.NullMarked;

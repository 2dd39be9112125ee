/** Message keys, and their English and Japanese words. */
@NullMarked
package org.telegrapher.message;

import org.jspecify.annotations.NullMarked;

/** Uploading answer files. */
@NullMarked
package org.telegrapher.web.teach.upload;

import org.jspecify.annotations.NullMarked;

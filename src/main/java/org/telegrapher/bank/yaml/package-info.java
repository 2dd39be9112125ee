/** YAML read as text with line numbers, so that a mistake can be pointed at. */
@NullMarked
package org.telegrapher.bank.yaml;

import org.jspecify.annotations.NullMarked;

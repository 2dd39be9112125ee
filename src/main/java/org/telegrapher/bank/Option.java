package org.telegrapher.bank;

import org.telegrapher.message.Words;

/** One option of a choice. Its id is a letter: a, b, c and so on. */
public record Option(String id, Words text) {}

package org.telegrapher.web.http;

/** A file from a request. Its name is empty if it was sent as the bare body. */
@SuppressWarnings("ArrayRecordComponent") // A file is too large to copy, and is never compared.
public record SentFile(String name, byte[] content) {}

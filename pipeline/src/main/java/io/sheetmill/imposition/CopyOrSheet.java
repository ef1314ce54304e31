package io.sheetmill.imposition;

/** What imposition yields: each copy as it is placed, and each sheet once it is complete. */
public sealed interface CopyOrSheet permits Copy, Sheet {}

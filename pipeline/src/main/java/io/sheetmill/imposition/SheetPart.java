package io.sheetmill.imposition;

import io.sheetmill.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * Something on a side of a sheet, in its place: the background, a face, or the marks.
 *
 * @param name the id of a face that has one
 */
public record SheetPart(@Nullable String name, Node node) {}

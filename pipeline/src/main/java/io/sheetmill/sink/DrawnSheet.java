package io.sheetmill.sink;

import io.sheetmill.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * A sheet with its sides composed.
 *
 * @param number from 1
 */
public record DrawnSheet(int number, Scene front, @Nullable Scene back) {}

package io.sheetmill.sink;

import org.jspecify.annotations.Nullable;
import io.sheetmill.scene.Scene;

/**
 * A sheet with its sides composed.
 *
 * @param number from 1
 */
public record DrawnSheet(int number, Scene front, @Nullable Scene back) {}

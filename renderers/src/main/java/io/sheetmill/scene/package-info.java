/**
 * The closed, immutable vocabulary that every format produces and every back end consumes. A scene holds no
 * placeholder, unit, style sheet, reference or unbroken paragraph. Its y axis points down, and at its root a unit is
 * one point.
 */
@NullMarked
package io.sheetmill.scene;

import org.jspecify.annotations.NullMarked;

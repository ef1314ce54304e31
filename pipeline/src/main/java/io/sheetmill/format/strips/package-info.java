/** The strips format: rows stacked into one tall picture, as a TOML style lays them out. */
@NullMarked
package io.sheetmill.format.strips;

import org.jspecify.annotations.NullMarked;

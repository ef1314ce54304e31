/** The sink that writes sheets of cards for Tabletop Simulator. */
@NullMarked
package io.sheetmill.sink.tabletop;

import org.jspecify.annotations.NullMarked;

/** The {@code records} format: a table, and maybe a template that is a table too, as a catalogue. */
@NullMarked
package io.sheetmill.format.records;

import org.jspecify.annotations.NullMarked;

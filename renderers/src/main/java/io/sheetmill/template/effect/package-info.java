/** Reads SVG's filters, clip paths, masks, opacity and blend modes. Batik runs every filter but a plain drop shadow. */
@NullMarked
package io.sheetmill.template.effect;

import org.jspecify.annotations.NullMarked;

/**
 * The live preview: a job kept laid out as its files change, and the JDK's HTTP server that shows it.
 *
 * <p>It lays the job out without drawing it, polls the paths that the job has read, and runs a check in the background.
 * The page, plain JavaScript modules, asks only for the tiles in sight. An image's address holds its scene's
 * fingerprint, so a save fetches only what it has changed.
 */
@NullMarked
package io.sheetmill.preview;

import org.jspecify.annotations.NullMarked;

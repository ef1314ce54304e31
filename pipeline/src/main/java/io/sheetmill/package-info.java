/**
 * Turns the rows of a table and a template into images, print-ready sheets or web pages. Start at {@link
 * io.sheetmill.Sheetmill}.
 *
 * <p>This package is the whole public API: what is written against it keeps working in every later release. Packages
 * below it may change at any time. Its interfaces are not for you to implement, since they may gain methods, and its
 * enums may gain constants. Nothing here prints or exits, and nothing takes or returns null unless it says so.
 */
@NullMarked
package io.sheetmill;

import org.jspecify.annotations.NullMarked;

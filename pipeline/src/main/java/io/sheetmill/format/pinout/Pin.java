package io.sheetmill.format.pinout;

import io.sheetmill.scene.Node;

/**
 * A pin's parts, before it has a place.
 *
 * @param symbol centred on the origin
 * @param labels with the end of the leader at x = 0, and the top of the line at y = 0
 */
record Pin(Node symbol, Wire wire, Node labels) {}

package io.sheetmill.format.pinout;

import io.sheetmill.scene.Node;

/**
 * One pin of a pinout, before it is placed: its symbol, its labels, and the wire between them.
 *
 * @param symbol centred on the origin
 * @param labels with the end of the leader at x = 0, and the top of the line at y = 0
 */
record Pin(Node symbol, PinWire wire, Node labels) {}

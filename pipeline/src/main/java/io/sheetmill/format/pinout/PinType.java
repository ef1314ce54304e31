package io.sheetmill.format.pinout;

/** Which way a pin's signal goes. */
enum PinType {
    IO,
    INPUT,
    OUTPUT
}

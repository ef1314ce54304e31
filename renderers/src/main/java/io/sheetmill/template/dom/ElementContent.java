package io.sheetmill.template.dom;

/** What an element holds: other elements, and text. */
public sealed interface ElementContent permits Element, ElementContent.Characters {
    /** Character data, as it stands in the file. */
    record Characters(String text) implements ElementContent {}
}

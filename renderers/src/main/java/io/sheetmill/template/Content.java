package io.sheetmill.template;

/** What an element holds: other elements, and text. */
sealed interface Content permits Element, Content.Characters {
    /** Character data, as it stands in the file. */
    record Characters(String text) implements Content {}
}

package io.sheetmill.format.binding;

import io.sheetmill.template.dom.Element;
import java.util.List;

/** A column of the table, and the elements of one template that it edits. */
record ColumnTarget(HeaderColumn column, List<Element> elements) {}

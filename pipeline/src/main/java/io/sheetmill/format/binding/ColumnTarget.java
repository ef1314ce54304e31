package io.sheetmill.format.binding;

import io.sheetmill.template.Element;
import java.util.List;

/** A column, and the elements of one template that it acts on. */
record ColumnTarget(HeaderColumn column, List<Element> elements) {}

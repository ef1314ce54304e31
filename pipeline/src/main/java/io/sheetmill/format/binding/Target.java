package io.sheetmill.format.binding;

import io.sheetmill.template.dom.Element;
import java.util.List;

/** A column, and the elements of one template that it acts on. */
record Target(Column column, List<Element> elements) {}

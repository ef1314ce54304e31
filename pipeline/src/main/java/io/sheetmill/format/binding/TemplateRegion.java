package io.sheetmill.format.binding;

import io.sheetmill.scene.Box;
import io.sheetmill.template.dom.Element;
import java.util.Set;

/**
 * The part of an SVG that serves as an item's template: the group around a named rect, or the whole page.
 *
 * @param rect the element that names it, or the root for the whole page
 * @param bounds where on the page the face lies
 * @param omitted what lies on the drawing's other pages
 */
record TemplateRegion(Element top, Element rect, Box bounds, BindableNames bindable, Set<Element> omitted) {}

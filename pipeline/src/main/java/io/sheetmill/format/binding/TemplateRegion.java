package io.sheetmill.format.binding;

import io.sheetmill.scene.Box;
import io.sheetmill.template.dom.Element;

/**
 * The part of an SVG that serves as an item's template: the group around a named rect, or the whole page.
 *
 * @param rect the element that names it, or the root for the whole page
 * @param bounds where on the page the face lies
 */
record TemplateRegion(Element top, Element rect, Box bounds, BindableNames bindable) {}

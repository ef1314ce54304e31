package io.sheetmill.format.binding;

import io.sheetmill.scene.Box;
import io.sheetmill.template.dom.Element;

/**
 * A part of a drawing from which faces are made.
 *
 * @param rect the element that names it, or the root for the whole page
 * @param bounds where on the page the face lies
 */
record Stencil(Element top, Element rect, Box bounds, Scope scope) {}

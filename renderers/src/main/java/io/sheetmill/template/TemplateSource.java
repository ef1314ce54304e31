package io.sheetmill.template;

import io.sheetmill.files.FileFinder;

/**
 * What all the compiling of one template shares. Immutable.
 *
 * @param cellFiles finds the files that cells name
 * @param ownFiles finds those that the drawing names
 */
record TemplateSource(Drawing drawing, VariableElements variables, FileFinder cellFiles, FileFinder ownFiles) {
    TemplateSource(Drawing drawing, VariableElements variables, FileFinder cellFiles) {
        this(drawing, variables, cellFiles, cellFiles.first(drawing.folder()));
    }

    SvgLoader studio() {
        return drawing.studio();
    }
}

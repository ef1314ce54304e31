package io.sheetmill.artwork;

import io.sheetmill.assets.FileFinder;

/**
 * What all the compiling of one template shares. Immutable.
 *
 * @param cellFiles finds the files that cells name
 * @param ownFiles finds those that the drawing names
 */
record Workshop(Drawing drawing, Variables variables, FileFinder cellFiles, FileFinder ownFiles) {
    Workshop(Drawing drawing, Variables variables, FileFinder cellFiles) {
        this(drawing, variables, cellFiles, cellFiles.first(drawing.folder()));
    }

    Studio studio() {
        return drawing.studio();
    }
}

package io.sheetmill.picture;

import java.io.IOException;

/** A fault in a picture file, whose message is worded for the user. */
final class DamagedPictureException extends IOException {
    private static final long serialVersionUID = 1;

    DamagedPictureException(String reason) {
        super(reason);
    }
}

package io.sheetmill.picture;

import java.io.IOException;

/** A fault in a picture file that can be put in words for the user. */
final class DamagedPictureException extends IOException {
    private static final long serialVersionUID = 1;

    private final String reason;

    DamagedPictureException(String reason) {
        super(reason);
        this.reason = reason;
    }

    String reason() {
        return reason;
    }
}

package io.sheetmill.job.log;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.logging.LogFactory;
import org.apache.logging.log4j.LogManager;
import org.junit.jupiter.api.Test;

class FallbackLog4jProviderTest {
    @Test
    void silencesOurLibrariesButNotTheHostProgram() {
        assertThat(LogManager.getLogger("org.apache.poi.Anything").isFatalEnabled())
                .isFalse();
        assertThat(LogManager.getLogger("org.example.Host").isErrorEnabled()).isTrue();
    }

    @Test
    void silencesPdfBoxWhichLogsThroughCommonsLogging() {
        assertThat(LogFactory.getLog("org.apache.pdfbox.Anything").isFatalEnabled())
                .isFalse();
    }
}

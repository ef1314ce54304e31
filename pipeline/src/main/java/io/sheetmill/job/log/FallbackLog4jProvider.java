package io.sheetmill.job.log;

import java.net.URI;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.message.MessageFactory;
import org.apache.logging.log4j.simple.SimpleLogger;
import org.apache.logging.log4j.simple.SimpleLoggerContext;
import org.apache.logging.log4j.spi.ExtendedLogger;
import org.apache.logging.log4j.spi.LoggerContext;
import org.apache.logging.log4j.spi.LoggerContextFactory;
import org.apache.logging.log4j.spi.Provider;
import org.jspecify.annotations.Nullable;

/**
 * A Log4j back end that is used only if the host program has none. POI and PDFBox log through Log4j, which complains on
 * standard error when it has no back end. A real one as a dependency could displace the host program's.
 */
public final class FallbackLog4jProvider extends Provider {
    private static final int LOWEST_PRIORITY = Integer.MIN_VALUE;
    private static final String API_VERSION = "2.6.0";

    /** What matters in the logs of these libraries also arrives as an exception. */
    private static final List<String> SILENCED =
            List.of("org.apache.poi.", "org.apache.pdfbox.", "org.apache.fontbox.", "org.apache.xmlgraphics.");

    public FallbackLog4jProvider() {
        super(LOWEST_PRIORITY, API_VERSION, Factory.class);
    }

    /** Public because Log4j makes it by reflection. */
    public static final class Factory implements LoggerContextFactory {
        private final LoggerContext context = new Context();

        @Override
        public LoggerContext getContext(String caller, ClassLoader loader, Object external, boolean current) {
            return context;
        }

        @Override
        public LoggerContext getContext(
                String caller, ClassLoader loader, Object external, boolean current, URI configuration, String name) {
            return context;
        }

        @Override
        public void removeContext(LoggerContext removed) {
            // The only context lives as long as the process.
        }
    }

    /** Leaves the host program's own loggers as Log4j would have them without a back end. */
    private static final class Context extends SimpleLoggerContext {
        @Override
        public ExtendedLogger getLogger(String name, @Nullable MessageFactory messages) {
            ExtendedLogger logger = super.getLogger(name, messages);
            if (logger instanceof SimpleLogger simple && SILENCED.stream().anyMatch(name::startsWith)) {
                simple.setLevel(Level.OFF);
            }
            return logger;
        }
    }
}

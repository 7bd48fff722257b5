package dev.sharpxml.internal.read.events;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.io.BufferRecycler;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.sharpxml.XmlReaderSettings;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * Sets Woodstox up: no DTD, nothing fetched, and nothing left on the thread. Each parser gets a factory of its own, since
 * a factory keeps the names that its parsers have met, and a sender chooses those.
 */
final class WoodstoxFactory extends WstxInputFactory {
    /** Text comes whole up to this size and in parts beyond it, so that it is counted before it is all in memory. */
    private static final int TEXT_PART = 1 << 20;

    private static final @Nullable Field RECYCLER = recyclerField();

    private final ReadBuffers buffers;

    WoodstoxFactory(XmlReaderSettings settings, ReadBuffers buffers) {
        this.buffers = buffers;
        ReaderConfig config = getConfig();
        config.doSupportDTDs(false);
        config.doSupportExternalEntities(false);
        config.doParseLazily(false);
        config.doPreserveLocation(false);
        config.doInternNsURIs(false);
        config.doAllowXml11EscapedCharsInXml10(!settings.checkCharacters());
        config.setShortestReportedTextSegment(TEXT_PART);
        // The cursor checks each limit exactly. These only stop a single token from growing first.
        config.setMaxElementDepth(Integer.MAX_VALUE);
        config.setMaxAttributesPerElement(oneMore(settings.maxAttributes()));
        config.setMaxAttributeSize(oneMore(settings.maxTextLength()));
        config.setMaxTextLength(oneMore(settings.maxTextLength()));
    }

    private static int oneMore(int limit) {
        return (int) Math.min(limit + 1L, Integer.MAX_VALUE);
    }

    /**
     * Woodstox keeps its buffers in a thread-local, through which a server's threads would hold on to an undeployed
     * application. It has no setting for that, so this gives it buffers of ours. On the module path the field is out of
     * reach, but there no application is undeployed either. Reading does not depend on it.
     */
    private static @Nullable Field recyclerField() {
        try {
            Field field = ReaderConfig.class.getDeclaredField("mCurrRecycler");
            return field.trySetAccessible() ? field : null;
        } catch (NoSuchFieldException otherVersion) {
            return null;
        }
    }

    @Override
    public ReaderConfig createPrivateConfig() {
        ReaderConfig config = super.createPrivateConfig();
        if (RECYCLER != null) {
            if (buffers.woodstoxBuffers == null) {
                buffers.woodstoxBuffers = new BufferRecycler();
            }
            try {
                RECYCLER.set(config, buffers.woodstoxBuffers);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException("The field was made accessible", e);
            }
        }
        return config;
    }
}

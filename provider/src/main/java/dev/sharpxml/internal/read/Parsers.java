package dev.sharpxml.internal.read;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.cfg.XmlConsts;
import com.ctc.wstx.io.BranchingReaderSource;
import com.ctc.wstx.io.InputBootstrapper;
import com.ctc.wstx.io.InputSourceFactory;
import com.ctc.wstx.io.ReaderBootstrapper;
import com.ctc.wstx.io.SystemId;
import dev.sharpxml.XmlReaderSettings;
import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.Field;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Sets Woodstox up for one set of settings: no DTD, nothing fetched, and nothing left on the thread. */
final class Parsers {

    /** Text comes whole up to this size and in parts beyond it, so that it is counted before it is all in memory. */
    private static final int TEXT_PART = 1 << 20;

    private static final @Nullable Field RECYCLER = recyclerField();

    private final XmlReaderSettings settings;
    private final ReaderConfig template = ReaderConfig.createFullDefaults();

    Parsers(XmlReaderSettings settings) {
        this.settings = settings;
        template.doSupportDTDs(false);
        template.doSupportExternalEntities(false);
        template.doParseLazily(false);
        template.doPreserveLocation(false);
        template.doInternNsURIs(false);
        template.doAllowXml11EscapedCharsInXml10(!settings.checkCharacters());
        template.setShortestReportedTextSegment(TEXT_PART);
        // The cursor checks each limit exactly. These only stop a single token from growing first.
        template.setMaxElementDepth(Integer.MAX_VALUE);
        template.setMaxAttributesPerElement(plus(settings.maxAttributes(), 1));
        template.setMaxAttributeSize(plus(settings.maxTextLength(), 1));
        template.setMaxTextLength(plus(settings.maxTextLength(), 1));
    }

    private static int plus(int limit, int more) {
        return (int) Math.min((long) limit + more, Integer.MAX_VALUE);
    }

    /**
     * Woodstox keeps its buffers in a thread-local, through which a server's threads would hold on to an undeployed
     * application. It has no setting for that, so this gives it buffers of ours. On the module path the field is out of
     * reach, but there no application is undeployed either.
     */
    private static @Nullable Field recyclerField() {
        try {
            Field field = ReaderConfig.class.getDeclaredField("mCurrRecycler");
            return field.trySetAccessible() ? field : null;
        } catch (NoSuchFieldException otherVersion) {
            return null;
        }
    }

    XMLStreamReader open(CharSource source, Workspace workspace) throws XMLStreamException {
        workspace.names.start(settings.maxNameLength());
        ReaderConfig config = template.createNonShared(workspace.names);
        if (RECYCLER != null) {
            try {
                RECYCLER.set(config, workspace.recycler);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException("The field was made accessible", e);
            }
        }
        InputBootstrapper start = ReaderBootstrapper.getInstance(null, null, source, null);
        try {
            Reader chars = start.bootstrapInput(config, true, XmlConsts.XML_V_UNKNOWN);
            // XML 1.1 is read as 1.0, or declaring it would get control characters past checkCharacters.
            config.enableXml11(false);
            BranchingReaderSource input =
                    InputSourceFactory.constructDocumentSource(config, start, null, (SystemId) null, chars, false);
            return new LeafParser(start, input, config, workspace.names);
        } catch (IOException e) {
            throw new XMLStreamException(e);
        }
    }

    XMLStreamReader open(Node node) throws XMLStreamException {
        return new DomParser(node, template);
    }
}

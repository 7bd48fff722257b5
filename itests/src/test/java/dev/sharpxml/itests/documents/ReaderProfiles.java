package dev.sharpxml.itests.documents;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;

@Dependent
public class ReaderProfiles {
    @Produces
    @XmlProfile("strict")
    XmlReaderSettings strict() {
        return XmlReaderSettings.builder().strict(true).build();
    }

    @Produces
    @XmlProfile("unchecked")
    XmlReaderSettings uncheckedReading() {
        return XmlReaderSettings.builder().checkCharacters(false).build();
    }

    @Produces
    @XmlProfile("unchecked")
    XmlWriterSettings uncheckedWriting() {
        return XmlWriterSettings.builder().checkCharacters(false).build();
    }

    /** Limits that a test reaches before it reaches a server's own. */
    @Produces
    @XmlProfile("small")
    XmlReaderSettings small() {
        return XmlReaderSettings.builder()
                .maxDocumentSize(10_000)
                .maxElements(100)
                .maxTextLength(1_000)
                .build();
    }
}

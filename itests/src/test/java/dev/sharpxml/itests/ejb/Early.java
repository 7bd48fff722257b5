package dev.sharpxml.itests.ejb;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.itests.model.Town;
import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;

/** Uses a serializer while the application starts. */
@Singleton
@Startup
public class Early {
    @Inject
    XmlSerializer<Town> towns;

    private String written;

    @PostConstruct
    void start() {
        written = towns.toXml(Town.ULM);
    }

    public String written() {
        return written;
    }
}

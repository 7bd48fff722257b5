package dev.sharpxml.itests.events;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML_TYPE;

import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.itests.model.Later;
import dev.sharpxml.itests.model.Town;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;

@Path("feed")
@Produces(MediaType.SERVER_SENT_EVENTS)
@XmlProfile("old")
@RequestScoped
public class Feed {
    /** An event stream is UTF-8 whatever the settings say. */
    @Dependent
    public static class Wide {
        @jakarta.enterprise.inject.Produces
        XmlWriterSettings settings =
                XmlWriterSettings.builder().encoding(StandardCharsets.UTF_16).build();
    }

    @GET
    @Path("now")
    public void now(@Context SseEventSink sink, @Context Sse sse) {
        send(sink, sse);
    }

    @GET
    @Path("later")
    public void later(@Context SseEventSink sink, @Context Sse sse) {
        // Some runtimes' Sse works on the request's thread alone.
        List<OutboundSseEvent> events = events(sse);
        Later.supply(() -> send(sink, events));
    }

    @GET
    @Path("named")
    @XmlRoot("Place")
    public void named(@Context SseEventSink sink, @Context Sse sse) {
        send(sink, sse);
    }

    private static void send(SseEventSink sink, Sse sse) {
        send(sink, events(sse));
    }

    private static CompletionStage<?> send(SseEventSink sink, List<OutboundSseEvent> events) {
        return sink.send(events.get(0))
                .thenCompose(sent -> sink.send(events.get(1)))
                .whenComplete((sent, failure) -> sink.close());
    }

    private static List<OutboundSseEvent> events(Sse sse) {
        return Stream.of(Town.ULM, Town.KOELN)
                .map(town -> sse.newEventBuilder()
                        .mediaType(APPLICATION_XML_TYPE)
                        .data(Town.class, town)
                        .build())
                .toList();
    }
}

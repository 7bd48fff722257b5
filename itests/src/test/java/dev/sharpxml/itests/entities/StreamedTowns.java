package dev.sharpxml.itests.entities;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;

import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.itests.model.Town;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Streams and iterators, with counters that show how far they have come. */
@Path("streamed")
@Produces(APPLICATION_XML)
@ApplicationScoped
public class StreamedTowns {
    private final Map<String, Integer> counters = new ConcurrentHashMap<>();

    @GET
    @Path("counters/{name}")
    @Produces(TEXT_PLAIN)
    public String counter(@PathParam("name") String name) {
        return counters.getOrDefault(name, 0).toString();
    }

    private void count(String name) {
        counters.merge(name, 1, Integer::sum);
    }

    @GET
    @Path("stream/{counter}")
    public Stream<Town> stream(@PathParam("counter") String counter) {
        return Towns.ALL.stream().onClose(() -> count(counter));
    }

    @GET
    @Path("iterator")
    public Iterator<Town> iterator() {
        return Towns.ALL.iterator();
    }

    /** Far more than any buffer holds, yet with an end. */
    @GET
    @Path("huge/{counter}")
    public Stream<Town> huge(@PathParam("counter") String counter) {
        return IntStream.range(0, Integer.MAX_VALUE)
                .mapToObj(zip -> new Town(zip, "Ulm"))
                .onClose(() -> count(counter));
    }

    @POST
    @Path("stream/{counter}")
    public List<Town> collect(@PathParam("counter") String counter, Stream<Town> towns) {
        return towns.peek(town -> count(counter)).toList();
    }

    @POST
    @Path("iterator")
    public List<Town> collect(Iterator<Town> towns) {
        List<Town> all = new ArrayList<>();
        towns.forEachRemaining(all::add);
        return all;
    }

    /** The request is read while the response is written. */
    @POST
    @Path("pipe")
    @XmlArray("Orte")
    public Stream<Town> pipe(@XmlArray("Villes") Stream<Town> towns) {
        return towns.filter(town -> town.zip() > 60000);
    }
}

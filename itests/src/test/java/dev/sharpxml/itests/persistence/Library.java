package dev.sharpxml.itests.persistence;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import jakarta.enterprise.context.RequestScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;

/** Each method's transaction has ended by the time its result is written. */
@Path("library")
@Produces(APPLICATION_XML)
@RequestScoped
@Transactional
public class Library {
    @PersistenceContext
    EntityManager entities;

    @POST
    public void fill() {
        add(1, new Author());
        var poet = new Poet();
        poet.setMetre("free");
        add(2, poet);
    }

    @GET
    @Path("{id}")
    public Book book(@PathParam("id") long id) {
        Book book = unloaded(id);
        book.getAuthor().getName();
        book.getTags().size();
        return book;
    }

    @GET
    @Path("{id}/unloaded")
    public Book unloaded(@PathParam("id") long id) {
        return entities.find(Book.class, id);
    }

    @GET
    @Path("{id}/author")
    public Author author(@PathParam("id") long id) {
        return book(id).getAuthor();
    }

    @GET
    @Path("{id}/response")
    public Response response(@PathParam("id") long id) {
        return Response.ok(author(id)).build();
    }

    @GET
    @Path("{id}/list")
    public Response list(@PathParam("id") long id) {
        return Response.ok(List.of(author(id))).build();
    }

    private void add(long id, Author author) {
        author.setId(id);
        author.setName("Ann");
        entities.persist(author);
        var book = new Book();
        book.setId(id);
        book.setAuthor(author);
        book.getTags().add("old");
        book.setPrinted(Timestamp.from(Instant.parse("2026-03-14T12:00:00Z")));
        entities.persist(book);
    }
}

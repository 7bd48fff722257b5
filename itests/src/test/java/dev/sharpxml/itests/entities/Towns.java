package dev.sharpxml.itests.entities;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static jakarta.ws.rs.core.MediaType.TEXT_XML;

import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.itests.model.Town;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.GenericEntity;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Each way in which a resource can return or accept an entity. */
@Path("towns")
@Produces(APPLICATION_XML)
@RequestScoped
public class Towns {
    static final List<Town> ALL = List.of(Town.ULM, Town.KOELN);

    @GET
    @Path("object")
    public Town object() {
        return Town.ULM;
    }

    @GET
    @Path("object-in-response")
    public Response objectInResponse() {
        return Response.ok(Town.ULM).build();
    }

    @GET
    @Path("array")
    public Town[] array() {
        return ALL.toArray(Town[]::new);
    }

    @GET
    @Path("list")
    public List<Town> list() {
        return ALL;
    }

    @GET
    @Path("set")
    public Set<Town> set() {
        return new LinkedHashSet<>(ALL);
    }

    @GET
    @Path("generic-entity")
    public Response genericEntity() {
        return Response.ok(new GenericEntity<List<Town>>(ALL) {}).build();
    }

    @GET
    @Path("list-in-response")
    public Response listInResponse() {
        return Response.ok(ALL).build();
    }

    @GET
    @Path("empty")
    public List<Town> empty() {
        return List.of();
    }

    @GET
    @Path("empty-in-response")
    public Response emptyInResponse() {
        return Response.ok(new ArrayList<Town>()).build();
    }

    @POST
    @Path("array")
    public Town[] echo(Town[] towns) {
        return towns;
    }

    @POST
    @Path("list")
    public List<Town> echo(List<Town> towns) {
        return towns;
    }

    @POST
    @Path("named")
    @XmlRoot(value = "Stadt", namespace = "urn:de")
    public Town named(@XmlRoot("Ville") Town town) {
        return town;
    }

    @POST
    @Path("named-list")
    @XmlArray("Orte")
    @XmlArrayItem("Stadt")
    public List<Town> namedList(@XmlArray("Villes") @XmlArrayItem("Ville") List<Town> towns) {
        return towns;
    }

    @POST
    @Path("any-xml")
    @Consumes({APPLICATION_XML, TEXT_XML, "application/vnd.town+xml"})
    @Produces({APPLICATION_XML, TEXT_XML, "application/vnd.town+xml"})
    public Town anyXml(Town town) {
        return town;
    }

    @GET
    @Path("latin")
    @Produces("application/xml;charset=iso-8859-1")
    public Town latin() {
        return new Town(1, "Köln 北");
    }

    @GET
    @Path("wide")
    public Response wide() {
        return Response.ok(Town.KOELN, "application/xml;charset=utf-16").build();
    }
}

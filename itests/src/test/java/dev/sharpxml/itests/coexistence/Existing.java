package dev.sharpxml.itests.coexistence;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotAllowedException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;

/** An application that was written before SharpXml came. */
@Path("existing")
@RequestScoped
public class Existing {
    private static final String RAW = "<raw>text</raw>";

    @XmlRootElement(name = "invoice")
    public static class Invoice {
        @XmlAttribute
        public int number = 1;
    }

    public static class Plain {
        public String name = "plain";

        /** What some runtimes send as text/plain. */
        @Override
        public String toString() {
            return name;
        }
    }

    /** JSON can write it, and SharpXml cannot map it. */
    public static class Immutable {
        private final String name;

        Immutable(String name) {
            this.name = name;
        }

        public String getName() {
            return name;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    @Provider
    public static class NotFound implements ExceptionMapper<NotFoundException> {
        @Override
        public Response toResponse(NotFoundException e) {
            return Response.status(404).entity(new Immutable("nothing")).build();
        }
    }

    @Provider
    public static class NotAllowed implements ExceptionMapper<NotAllowedException> {
        @Override
        public Response toResponse(NotAllowedException e) {
            return Response.status(405).entity(new Plain()).build();
        }
    }

    @GET
    @Path("any")
    @Produces("*/*")
    public Plain any() {
        return new Plain();
    }

    @GET
    @Path("number")
    public Long number() {
        return 42L;
    }

    @GET
    @Path("immutable")
    public Immutable immutable() {
        return new Immutable("fixed");
    }

    @GET
    @Path("gone")
    public Plain gone() {
        throw new NotFoundException();
    }

    @GET
    @Path("explicit-json")
    public Response explicitJson() {
        return Response.ok(new Plain(), APPLICATION_JSON).build();
    }

    @GET
    @Path("jaxb")
    @Produces({APPLICATION_XML, APPLICATION_JSON})
    public Invoice invoice() {
        return new Invoice();
    }

    @GET
    @Path("jaxb-list")
    @Produces(APPLICATION_XML)
    public List<Invoice> invoices() {
        return List.of(new Invoice());
    }

    @GET
    @Path("jaxb-array")
    @Produces(APPLICATION_XML)
    public Invoice[] invoiceArray() {
        return new Invoice[] {new Invoice()};
    }

    @GET
    @Path("jaxb-element")
    @Produces(APPLICATION_XML)
    public JAXBElement<Plain> element() {
        return new JAXBElement<>(new QName("wrapped"), Plain.class, new Plain());
    }

    @POST
    @Path("jaxb")
    @Produces(APPLICATION_XML)
    public Invoice echo(Invoice invoice) {
        return invoice;
    }

    @POST
    @Path("jaxb-list")
    @Produces(APPLICATION_XML)
    public List<Invoice> echo(List<Invoice> invoices) {
        return invoices;
    }

    @POST
    @Path("string")
    @Produces(APPLICATION_XML)
    public String echo(String text) {
        return text;
    }

    @POST
    @Path("bytes")
    @Produces(APPLICATION_XML)
    public byte[] echo(byte[] bytes) {
        return bytes;
    }

    @POST
    @Path("input-stream")
    @Produces(APPLICATION_XML)
    public InputStream echo(InputStream in) throws IOException {
        return new ByteArrayInputStream(in.readAllBytes());
    }

    @GET
    @Path("source")
    @Produces(APPLICATION_XML)
    public Source source() {
        return new StreamSource(new ByteArrayInputStream(RAW.getBytes(UTF_8)));
    }

    @GET
    @Path("streaming-output")
    @Produces(APPLICATION_XML)
    public StreamingOutput output() {
        return out -> out.write(RAW.getBytes(UTF_8));
    }

    @GET
    @Path("undeclared")
    public Plain undeclared() {
        return new Plain();
    }

    @GET
    @Path("undeclared-list")
    public List<Plain> undeclaredList() {
        return List.of(new Plain());
    }

    @GET
    @Path("undeclared-response")
    public Response undeclaredResponse() {
        return Response.ok(new Plain()).build();
    }

    @POST
    @Path("undeclared")
    public Plain echo(Plain plain) {
        return plain;
    }
}

package dev.sharpxml.itests.withextension;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;

@Path("accounts")
@Produces(APPLICATION_XML)
public class Accounts {
    @Inject
    XmlSerializer<Account> serializer;

    @Inject
    XmlSerializer<List<Account>> lists;

    @Inject
    Instance<XmlSerializer<Account>> instance;

    @Inject
    XmlSerializerFactory factory;

    @GET
    public Account account() {
        return new Account();
    }

    @GET
    @Path("serializer")
    public String bySerializer() {
        return serializer.toXml(new Account());
    }

    @GET
    @Path("list")
    public String list() {
        return lists.toXml(List.of(new Account()));
    }

    @GET
    @Path("instance")
    public String byInstance() {
        return instance.get().toXml(new Account());
    }

    @GET
    @Path("factory")
    public String byFactory() {
        return factory.serializer(Account.class).toXml(new Account());
    }

    @GET
    @Path("own")
    @XmlProfile("own")
    public Account own() {
        return new Account();
    }

    @GET
    @Path("nobody")
    @XmlProfile("web-api")
    public Account nobody() {
        return null;
    }

    @GET
    @Path("name")
    @XmlProfile("web-api")
    public String name() {
        return "ann";
    }
}

package dev.sharpxml.itests.discovery;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.itests.model.Account;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;

@Path("account")
@Produces(APPLICATION_XML)
@RequestScoped
public class Accounts {
    @Inject
    XmlSerializer<Account> serializer;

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
    @Path("factory")
    public String byFactory() {
        return factory.serializer(Account.class).toXml(new Account());
    }

    /** The three ways to the same XML: REST, an injected serializer and an injected factory. */
    static List<String> paths() {
        return List.of("account", "account/serializer", "account/factory");
    }
}

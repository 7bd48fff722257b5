package dev.sharpxml.itests.discovery;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.itests.model.Account;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

@Path("user")
@Produces(APPLICATION_XML)
@XmlProfile("user")
@RequestScoped
public class Users {
    @GET
    public Account user() {
        return new Account();
    }
}

package dev.sharpxml.itests.discovery;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.itests.model.Account;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** Needs no CDI extension. */
@Path("account")
@Produces(APPLICATION_XML)
@RequestScoped
public class PlainAccounts {
    @GET
    public Account account() {
        return new Account();
    }
}

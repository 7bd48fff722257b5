package dev.sharpxml.itests.annotations;

import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;

import dev.sharpxml.itests.model.Town;
import dev.sharpxml.jaxrs.XmlProfile;
import io.swagger.annotations.ApiParam;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@Path("described")
@Produces(TEXT_PLAIN)
@XmlProfile("old")
@RequestScoped
public class Described {
    @POST
    public String one(@ApiParam("why") @QueryParam("why") String why, @ApiParam("the town") Town town) {
        return town.name();
    }

    @POST
    @Path("stream")
    public String many(@ApiParam("the towns") Stream<Town> towns) {
        return towns.map(Town::name).collect(Collectors.joining());
    }
}
